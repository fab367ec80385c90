"""The whole command line, with the user's conjectures beside the paper's claims."""

import os
import shlex
import shutil
import signal
import sys
import traceback
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NoReturn

from . import _core
from ._conjecture import Conjecture, claim_of

NO_VERDICT = 3


def run_command_line(
    arguments: Sequence[str | os.PathLike[str]], own_claims: Iterable[Conjecture | _core.Claim] = ()
) -> int:
    """Runs `mbt ARGUMENTS...` in this process, and returns the exit code."""
    if isinstance(arguments, str):
        raise TypeError("the arguments are a list of words, not one string")
    own = list(own_claims)
    script = _main_script() if own else None
    command = [_interpreter(), script] if script else [_interpreter(), "-m", "mbt"]
    # An audit must not be resumed once a conjecture has been edited.
    files = [_core.__file__, *([script] if script else [])]
    files += [claim.source_file for claim in own if isinstance(claim, Conjecture)]
    sys.stdout.flush()
    sys.stderr.flush()
    return _core._run_command_line(
        [os.fsencode(word) for word in arguments],
        [claim_of(claim) for claim in own],
        os.fsencode(shlex.join(command)),
        [os.fsencode(file) for file in files],
    )


def main(*own_claims: Conjecture | _core.Claim) -> NoReturn:
    """Runs the command line on `sys.argv`, and exits with its code.

    Without arguments, the conjectures are those among the globals of the running script.
    """
    if not own_claims:
        found = vars(sys.modules["__main__"]).values()
        own_claims = tuple(dict.fromkeys(each for each in found if isinstance(each, Conjecture)))
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    try:
        sys.exit(run_command_line(sys.argv[1:], own_claims))
    except Exception:
        # Python would exit with 1, which means "refuted".
        traceback.print_exc()
        sys.exit(NO_VERDICT)


def _main_script() -> str | None:
    script = sys.argv[0]
    return script if Path(script).is_file() else None


def _interpreter() -> str:
    """Its bare name if a shell would find it by that."""
    name = Path(sys.executable).name
    return name if shutil.which(name) == sys.executable else sys.executable
