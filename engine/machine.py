"""What a machine declares. The window, the sheet and the commands know machines only through this."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from engine.calculation.inputs import Inputs
from engine.calculation.sweep import Axis
from engine.calculation.worksheet import Worksheet
from engine.views.chart import Chart
from engine.views.drawing import Drawing
from engine.views.table import BillLine, Table

MachineInputs = TypeVar("MachineInputs", bound=Inputs)
Content = TypeVar("Content", Drawing, Chart)


@dataclass(frozen=True)
class Figure(Generic[Content]):
    title: str
    at: Callable[[int], Content]
    """Builds it for one position of the slider."""
    on_sheet: tuple[int, ...] = (0,)
    """The positions that the sheet prints."""
    moves: bool = True
    """Whether the sheet's caption names the position."""


class Views(ABC):
    """The pictures and tables of one calculated design. Each is built only when it is asked for."""

    @property
    @abstractmethod
    def travel(self) -> Axis:
        """The slider's positions."""

    @abstractmethod
    def drawings(self) -> Sequence[Figure[Drawing]]:
        """The first one, at its last printed position, opens in the window and stands on the sheet's first page."""

    @abstractmethod
    def charts(self) -> Sequence[Figure[Chart]]:
        """The chart of all utilisations is added for every machine."""

    @abstractmethod
    def tables(self) -> Sequence[Table]:
        """The operating sequence, and whatever else reads best as a table."""

    @abstractmethod
    def bill(self) -> Sequence[BillLine]:
        """Its costs add up to the machine's `cost_id`."""

    def not_calculated(self) -> Sequence[str]:
        """Lines that quote this design's numbers. They stand before the machine's own."""
        return ()


@dataclass(frozen=True)
class Machine(Generic[MachineInputs]):
    id: str
    title: str
    description: str
    inputs: type[MachineInputs]
    calculate: Callable[[Worksheet, MachineInputs], Views]
    load_key: str
    """The input that states its duty."""
    main_results: tuple[str, ...]
    """Ids of results, or keys of inputs, to show first."""
    mass_id: str
    cost_id: str
    not_calculated: tuple[str, ...]
    callouts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By drawn part, its sizes that have no dimension line, such as a wall. The selected one is written there."""

    def part_called_out_by(self, key: str) -> str:
        return next((part for part, keys in self.callouts.items() if key in keys), "")
