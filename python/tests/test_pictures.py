import re
import urllib.parse
from pathlib import Path
from xml.etree import ElementTree

import pytest

import mbt

MARKUP = '<b x="]]>">&'


def texts_of(svg):
    root = ElementTree.fromstring(svg)
    assert root.find("{*}style") is not None
    return [text.text for text in root.findall(".//{*}text")]


@pytest.fixture
def marked_up():
    variables = [mbt.Variable("1/2", name=MARKUP), mbt.Variable("1/3", cost=7)]
    return mbt.Instance.partition([mbt.ClassSpec(1, variables, "pumps")])


def test_an_instance_draws_its_classes(marked_up):
    assert texts_of(marked_up._repr_svg_()) == ["pumps: 1 of 2", MARKUP, "1/2", "x2", "1/3, cost 7"]


@pytest.mark.parametrize(
    "matroid",
    [
        mbt.Matroid.graphic([(0, 1), (1, 2), (2, 0), (0, 1), (2, 2), (7, 8)]),
        mbt.Matroid.linear(2, [[1, 0], [0, 1], [1, 1]]),
        mbt.Matroid(),
    ],
)
def test_any_matroid_is_drawn_with_all_its_variables(matroid):
    system = mbt.Instance.general(matroid, [mbt.Variable("1/2")] * matroid.size)
    assert texts_of(system._repr_svg_()).count("1/2") == matroid.size


def test_a_large_instance_is_cut_short():
    assert texts_of(mbt.Instance.k_of_n(1, [0] * 1000)._repr_svg_())[-1] == "and 976 more variables"


def test_a_strategy_draws_the_names_of_its_instance(marked_up):
    assert MARKUP in texts_of(mbt.optimal_strategy(marked_up)._repr_svg_())
    by_hand = mbt.Strategy()
    by_hand.add_test(0, mbt.Strategy.STOP, mbt.Strategy.STOP)
    assert "#1" in texts_of(by_hand._repr_svg_())
    mbt.draw(marked_up, by_hand).save("by-hand.svg")
    assert MARKUP in texts_of(Path("by-hand.svg").read_text())


def test_curves(marked_up):
    curve = mbt.frontier(marked_up)
    assert "expected cost" in texts_of(curve._repr_svg_())
    assert MARKUP in texts_of(mbt.plot({MARKUP: curve, "again": curve})._repr_svg_())


def test_a_verdict_shows_the_counterexample_and_its_strategies(marked_up):
    @mbt.conjecture(at_most=0)
    def wrong(instance):
        return mbt.Measurement(1, strategies={MARKUP: mbt.optimal_strategy(instance)})

    html = wrong.check(marked_up)._repr_html_()
    assert "wrong: refuted" in html
    assert "<b " not in html
    images = re.findall(r'src="data:image/svg\+xml;charset=utf-8,([^"]*)"', html)
    assert [MARKUP in texts_of(urllib.parse.unquote(image)) for image in images] == [True, True]


def test_a_picture_is_not_saved_under_the_name_of_another_format(two_of_three, tmp_path):
    with pytest.raises(mbt.InputError, match="only as SVG"):
        mbt.draw(two_of_three).save("x.png")
    mbt.draw(two_of_three).save("x.SVG")
    assert [path.name for path in tmp_path.iterdir()] == ["x.SVG"]
