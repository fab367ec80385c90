import inspect
import re

import nbformat
from nbclient import NotebookClient

import mbt


def test_the_notebook_runs_and_draws(root, tmp_path, monkeypatch):
    # The kernel is to be this Python, whatever kernels the user has installed.
    monkeypatch.setenv("JUPYTER_DATA_DIR", str(tmp_path))
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path))
    notebook = nbformat.read(root / "python" / "examples" / "tour.ipynb", as_version=4)
    NotebookClient(notebook, timeout=300, startup_timeout=300).execute()
    shown = [output.data for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/svg+xml" in data for data in shown) == 4
    assert any("within-twice: refuted" in data.get("text/html", "") for data in shown)


def test_the_code_of_the_manual_runs_and_gives_what_its_comments_say(root):
    blocks = re.findall(
        r"^```python\n(.*?)^```", (root / "docs/python.md").read_text(), re.M | re.S
    )
    names = {"__name__": "manual"}
    claimed = 0
    for block in blocks:
        exec(block, names)
        for expression, value in re.findall(r"^(\S.*?) +# -> (.*)", block, re.M):
            assert str(eval(expression, names)) == value
            claimed += 1
    assert claimed > 0


def test_every_function_has_a_docstring():
    def is_documented(function):
        if inspect.isfunction(function):
            return bool(function.__doc__)
        return all(words for _, words, _ in function.__nb_signature__)

    functions = {
        name: value
        for name, value in vars(mbt).items()
        if inspect.isfunction(value) or hasattr(value, "__nb_signature__")
    }
    assert len(functions) > 60
    assert [n for n, f in functions.items() if n[0] != "_" and not is_documented(f)] == []
