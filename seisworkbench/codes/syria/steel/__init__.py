"""Steel members to the Syrian steel code 2020. y is the strong axis, and N is positive in compression."""
