"""What a table of forces may leave open, and the engineer's answers."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import choice
from seisworkbench.model.text import Text, tr

Options = Mapping[str, Text | str]
ALL = "all"
#: Each is an option of the command line, and a field of the window.
QUESTIONS = {
    "table": tr("Table"),
    "storey": tr("Storey"),
    "element": tr("Element"),
    "cases": tr("Output cases"),
    "table-units": tr("Units of force and length"),
    "compression": tr("Sign of compression"),
    "decimal": tr("Decimal mark"),
    "axis-2": tr("Direction of local axis 2"),
}


class Unanswered(InputError):
    def __init__(self, why: Text, question: str, options: Options) -> None:
        super().__init__(why)
        self.question, self.options = question, options


@dataclass
class Interview:
    """`asked` gathers the questions that arose, with their options, and `notes` what the engineer must be told."""

    answers: Mapping[str, str] = field(default_factory=dict)
    asked: dict[str, Options] = field(default_factory=dict)
    #: What is taken for those that need no answer.
    usual: dict[str, Text | str] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)
    #: For the forces of the table that the calculation does not take, if they are too large to neglect.
    unchecked: list[Check] = field(default_factory=list)

    def ask(self, question: str, options: Options, why: Text) -> str:
        self.asked[question] = options
        if question not in self.answers:
            raise Unanswered(why, question, options)
        return choice(self.answers[question], options, f"--{question}")

    def offer(self, question: str, options: Options, usual: str) -> str:
        """For what has a usual answer, which the engineer may overrule."""
        self.asked[question], self.usual[question] = options, options[usual]
        return choice(self.answers.get(question, usual), options, f"--{question}")
