"""One table, open for changes. Each change is stored at once, whole or not at all, and can be undone."""

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from itertools import count
from threading import Lock

from engine.calculation.errors import quoted
from engine.calculation.text import _
from engine.catalogue import rules, store, user_file
from engine.catalogue.derived import completed
from engine.catalogue.overlay import Origin, entry_for, laid_over, origin
from engine.catalogue.rules import CellError
from engine.catalogue.schema import Row, Schema, row_key
from engine.catalogue.tables import schemas
from engine.catalogue.user_file import Change

OWN_SOURCE = _("Entered by the user")


class OpenTable:
    """Rows are known by their `row_key`. Deleted shipped rows stay in `rows`, so that they can be restored."""

    def __init__(self, table: str, *, shipped_only: bool = False) -> None:
        """`shipped_only` is for looking, when the user's file cannot be read."""
        self.shipped_only = shipped_only
        self.schema, self.shipped = schemas()[table], store.shipped_rows(table)
        self.undoable: list[Sequence[Change]] = []
        self.redoable: list[Sequence[Change]] = []
        self._lock = Lock()
        self.reload()

    def reload(self) -> None:
        stamp = user_file.stamp()
        self._entries = {} if self.shipped_only else user_file.read(self.schema.name)
        changed = {key: laid_over(self.schema, self.shipped.get(key), entry) for key, entry in self._entries.items()}
        self._rows, self._stamp = self.shipped | changed, stamp
        self._written: list[str] = []

    @property
    def rows(self) -> dict[str, Row]:
        """Brought up to date only when they are wanted, which after a command's import is never."""
        if self._written:
            with self._lock:  # the window may be painting while another thread imports
                for key in self._written:
                    shipped, entry = self.shipped.get(key), self._entries.get(key)
                    if row := laid_over(self.schema, shipped, entry) if entry else shipped:
                        self._rows[key] = row
                    else:
                        self._rows.pop(key, None)
                self._written = []
        return self._rows

    @property
    def is_stale(self) -> bool:
        """Whether another running copy has written since."""
        return self._stamp != user_file.stamp()

    def origin(self, key: str) -> Origin:
        return origin(self.shipped.get(key), self._entries.get(key))

    def keys_from(self, wanted: Origin) -> set[str]:
        """Of the rows that the user has made, changed or deleted."""
        if wanted is Origin.DELETED:
            return {key for key, entry in self._entries.items() if entry.deleted}
        is_shipped = wanted is Origin.CHANGED
        return {
            key for key, entry in self._entries.items() if (key in self.shipped) == is_shipped and not entry.deleted
        }

    def revised(self, old: Row | None, given: Mapping[str, str], source: str = OWN_SOURCE) -> dict[str, str]:
        """A row's texts with the given ones, and with what follows from them. Raises `CellError` if impossible."""
        schema = self.schema
        before = schema.blank | old.texts() if old else schema.blank
        changed = {name: text for name, text in given.items() if text != before[name]}
        if old:
            changed = {name: text for name, text in changed.items() if not _is_same(schema, name, before[name], text)}
        shipped = self.shipped.get(row_key(old.name)) if old else None
        if shipped and changed.get("source") == _changed_source(shipped):  # an export, which is complete as it stands
            changed |= {name: before[name] for name in given.keys() - changed.keys()}
        texts = completed(schema, before, changed)
        texts["source"] = texts["source"] or str(source)
        if shipped and texts["source"] in (shipped.source, _changed_source(shipped)):
            is_original = all(texts[column.name] == shipped.cells[column.name] for column in schema.figures)
            texts["source"] = shipped.source if is_original else _changed_source(shipped)
        return texts

    def change_to(self, key: str, texts: dict[str, str]) -> Change:
        before = self._entries.get(key)
        return Change(key, before, entry_for(self.schema, self.shipped.get(key), texts, before))

    def edit(self, edits: Iterable[tuple[str | None, Mapping[str, str]]]) -> list[str]:
        """Each edit is a row's key, or None for a new row, and some of its cells. Returns the rows' keys afterwards."""
        changes: dict[str, Change] = {}
        keys = []
        for line, (key, given) in enumerate(edits):
            try:
                texts = self.revised(self.rows[key] if key else None, given)
                name, new_key = texts["name"], row_key(texts["name"])
                if key in self.shipped and name != self.shipped[key].name:
                    raise CellError("name", _("a shipped row keeps its name; duplicate it to make a row of your own"))
                if new_key != key and self.origin(new_key) is Origin.DELETED:
                    raise CellError(
                        "name", _("a deleted row is named {name}; restore it instead").format(name=quoted(name))
                    )
                if new_key != key and (new_key in self.rows or new_key in changes):
                    raise CellError("name", _("there is already a row named {name}").format(name=quoted(name)))
            except CellError as error:
                error.line = line
                raise
            if key and new_key != key:
                changes[key] = Change(key, self._entries[key], None)
            changes[new_key] = self.change_to(new_key, texts)
            keys.append(new_key)
        self.commit(list(changes.values()))
        return keys

    def add(self, name: str) -> str:
        return self.edit([(None, {"name": self._free_name(name, set())})])[0]

    def duplicate(self, keys: Iterable[str]) -> list[str]:
        copies: dict[str, Change] = {}
        for key in keys:
            row = self.rows[key]
            is_published = key in self.shipped and row.source == self.shipped[key].source
            source = _changed_source(row) if is_published else row.source
            name = self._free_name(row.name, copies.keys())
            copies[row_key(name)] = self.change_to(row_key(name), row.texts() | {"name": name, "source": source})
        self.commit(list(copies.values()))
        return list(copies)

    def delete(self, keys: Iterable[str]) -> None:
        changes = []
        for key in keys:
            before = self._entries.get(key)
            entry = before or user_file.Entry(self.rows[key].texts(), [])
            changes.append(Change(key, before, entry._replace(deleted=True) if key in self.shipped else None))
        self.commit(changes)

    def restore(self, keys: Iterable[str]) -> None:
        """A deleted row comes back as it last was, and a changed one as it was shipped."""
        changes = []
        for key in keys:
            if (before := self._entries.get(key)) and (before.deleted or key in self.shipped):
                is_kept = before.deleted and (before.edited != [] or key not in self.shipped)
                changes.append(Change(key, before, before._replace(deleted=False) if is_kept else None))
        self.commit(changes)

    def commit(self, changes: Sequence[Change]) -> None:
        if changes := [change for change in changes if change.before != change.after]:
            self._write(changes)
            self.undoable.append(changes)
            self.redoable.clear()

    def undo(self) -> list[str]:
        """Returns the keys of the rows concerned, as `redo` does."""
        if not self.undoable:
            return []
        self._write([Change(key, after, before) for key, before, after in self.undoable[-1]])
        self.redoable.append(self.undoable.pop())
        return [change.key for change in self.redoable[-1]]

    def redo(self) -> list[str]:
        if not self.redoable:
            return []
        self._write(self.redoable[-1])
        self.undoable.append(self.redoable.pop())
        return [change.key for change in self.undoable[-1]]

    def _write(self, changes: Sequence[Change]) -> None:
        was_stale = self.is_stale
        user_file.write(self.schema.name, changes)
        store.forget()
        if not was_stale:
            self._stamp = user_file.stamp()
        for key, _before, after in changes:
            if after:
                self._entries[key] = after
            else:
                del self._entries[key]
        with self._lock:
            self._written += [change.key for change in changes]

    def _free_name(self, name: str, taken: Container[str]) -> str:
        stem = name[: rules.LONGEST_NAME - 10]
        names = (f"{stem} ({number})" if number > 1 else name for number in count(1))
        return next(free for free in names if row_key(free) not in self.rows and row_key(free) not in taken)


def _changed_source(shipped: Row) -> str:
    """A sheet must not credit the user's figures to a published table."""
    return str(_("{source}; changed by the user").format(source=shipped.source))


def _is_same(schema: Schema, name: str, old: str, new: str) -> bool:
    first, second = schema.fields[name].number(old), schema.fields[name].number(new)
    return first is not None and second is not None and math.isclose(first, second, rel_tol=1e-9)
