"""The RF exposure section."""

from reportgen.case.fields import Length, Model, required


class Exposure(Model):
    distance: Length = required("The least separation between the antenna and people.")
