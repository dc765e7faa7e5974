"""Steel sections: their properties, the catalogue, and how a drawn section is recognised."""
