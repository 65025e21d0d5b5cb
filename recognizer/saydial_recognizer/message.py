"""Text for a user that can still be translated after it has been put together."""

from typing import Any, Self

__all__ = ["Message", "located", "message_of"]


class Message(str):
    """The English text, which remembers its id and what was filled into it.

    `template` is a literal for str.format, with named fields. An argument may be another message,
    or an error, which stands for its message. As with any subclass of str, joining, slicing and
    f-strings give plain text.
    """

    id: str
    template: str
    arguments: dict[str, Any]

    def __new__(cls, id: str, template: str, /, **arguments: Any) -> Self:
        for name, value in arguments.items():
            if isinstance(value, BaseException):
                arguments[name] = message_of(value)
        message = super().__new__(cls, template.format_map(arguments))
        message.id, message.template, message.arguments = id, template, arguments
        return message

    def with_arguments(self, **changed: Any) -> Self:
        return type(self)(self.id, self.template, **self.arguments | changed)

    def __getnewargs_ex__(self) -> tuple[tuple[str, str], dict[str, Any]]:
        return (self.id, self.template), self.arguments


def message_of(error: BaseException) -> str:
    """Like str(error), but a Message stays one."""
    if len(error.args) == 1 and isinstance(error.args[0], Message):
        return error.args[0]
    return str(error)


def located(place: object, cause: object) -> Message:
    """A complaint with the file, row or entry that it is about."""
    return Message("common.located", "{place}: {cause}", place=place, cause=cause)
