"""Who and what the paper is for. Nothing here affects a result."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import Text, tr


@dataclass(frozen=True, kw_only=True)
class Project:
    title: str | None = key(tr("Project title"), None)
    number: str | None = key(tr("Project number"), None)
    location: str | None = key(tr("Location"), None)
    client: str | None = key(tr("Client"), None)
    office: str | None = key(tr("Design office"), None)
    engineer: str | None = key(tr("Engineer"), None)
    checker: str | None = key(tr("Checked by"), None)
    revision: str | None = key(tr("Revision"), None)
    date: str | None = key(tr("Date, if not today's"), None)

    @property
    def name(self) -> Text | str:
        return self.title or tr("Untitled project")
