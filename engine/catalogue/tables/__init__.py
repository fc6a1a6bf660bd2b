"""The catalogue's tables. Each module here lists some in `TABLES`; their rows are in `resources/catalogues/`."""

import pkgutil
from functools import cache
from importlib import import_module

from engine.catalogue.schema import Schema


@cache
def schemas() -> dict[str, Schema]:
    modules = (import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    found = [schema for module in modules for schema in module.TABLES]
    return {schema.name: schema for schema in sorted(found, key=lambda schema: schema.name)}
