"""The manual's pages, cut into passages at their headings.

A comment `<!-- topics: tab:fit check.stray -->` makes its passage the answer to those topics: a tab
of the window, or the code of a message. A language's README.md links to its pages, in order.
"""

import html
import posixpath
import re
from dataclasses import dataclass

from gmdesk.core.laws import LAWS
from gmdesk.resources import DOCS
from gmdesk.text.translation import language
from gmdesk.text.words import say
from gmdesk.ui.manual.laws import law_page

LINK = re.compile(r"(!?)\[([^\]]*)\]\(([^)\s]+)\)")
_HEADING = re.compile(r"^```.*?^```|^#+ ([^\n]+)", re.MULTILINE | re.DOTALL)
_TOPICS = re.compile(r"<!-- topics:(.*?)-->\n?", re.DOTALL)


@dataclass(frozen=True)
class Passage:
    heading: str
    text: str
    """With no markup."""
    topics: tuple[str, ...] = ()

    @property
    def anchor(self) -> str:
        """As GitHub makes it, so that a link works there too."""
        return re.sub(r"[^\w\- ]", "", self.heading.lower()).replace(" ", "-")


@dataclass(frozen=True)
class ManualPage:
    """`name` is a path under docs/, and `source` Markdown; or `law:KEY`, and HTML."""

    name: str
    source: str
    passages: tuple[Passage, ...]

    @property
    def title(self) -> str:
        return self.passages[0].heading

    @property
    def of_law(self) -> bool:
        return self.name.startswith("law:")


def passages_of(markdown: str) -> tuple[Passage, ...]:
    heads = [found for found in _HEADING.finditer(markdown) if found[1]]
    ends = [*(head.start() for head in heads[1:]), len(markdown)]
    bodies = (markdown[head.end() : end] for head, end in zip(heads, ends, strict=True))
    return tuple(
        Passage(_plain(head[1]), _plain(body), tuple(" ".join(_TOPICS.findall(body)).split()))
        for head, body in zip(heads, bodies, strict=True)
    )


def read_page(name: str) -> ManualPage:
    markdown = (DOCS / name).read_text(encoding="utf-8")
    return ManualPage(name, _TOPICS.sub("", markdown), passages_of(markdown))


def target_of(link: str, page: str) -> tuple[str, str] | None:
    """The page and anchor that a link on `page` leads to, if that page comes with the program."""
    path, _, anchor = link.partition("#")
    if path.startswith("law:") or not path:
        return path or page, anchor
    name = posixpath.normpath(posixpath.join(posixpath.dirname(page), path))
    inside = name.endswith(".md") and not name.startswith("..") and (DOCS / name).is_file()
    return (name, anchor) if inside else None


def guide(tongue: str) -> list[ManualPage]:
    first = read_page(f"guide/{tongue}/README.md")
    linked = (link.partition("#")[0] for _, _, link in LINK.findall(first.source))
    names = dict.fromkeys(name for name in linked if name.endswith(".md") and "/" not in name)
    return [first, *(read_page(f"guide/{tongue}/{name}") for name in names)]


def manual() -> dict[str, ManualPage]:
    """The guide and then the laws, by name, in the user's language."""
    pages = guide(language())
    for key, law in LAWS.items():
        name, source = f"law:{key}", law_page(law)
        text = html.unescape(re.sub(r"<[^>]+>", " ", source.partition("</h1>")[2]))
        passage = Passage(say(law.title), " ".join(text.split()), (name,))
        pages.append(ManualPage(name, source, (passage,)))
    return {page.name: page for page in pages}


def _plain(markdown: str) -> str:
    text = LINK.sub(lambda link: "" if link[1] else link[2], _TOPICS.sub("", markdown))
    return " ".join(re.sub(r"[*`]|-{3,}", "", text).replace("|", " ").split())
