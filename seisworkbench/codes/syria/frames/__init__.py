"""What the beams and columns of concrete frames share: the classes of detailing, and the materials."""
