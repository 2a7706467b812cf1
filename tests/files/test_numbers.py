import pytest

from gmdesk.files.numbers import parse_typed


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2e-5", 2e-5),
        ("0,125", 0.125),
        ("0.125", 0.125),
        ("130 000 000", 130e6),
        ("1.234.567", 1234567),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1234,567", 1234.567),
        ("−0,5", -0.5),
        (",5", 0.5),
        *((text, None) for text in ("", "-", "1,2,3", "12 34", "nan", "inf", "1e999", "1_000")),
    ],
)
def test_what_is_clear_in_any_locale(text, value, decimal):
    assert parse_typed(text, decimal) == value


def test_the_locale_settles_what_is_ambiguous():
    assert (parse_typed("1.234", "."), parse_typed("1.234", ",")) == (1.234, 1234)
