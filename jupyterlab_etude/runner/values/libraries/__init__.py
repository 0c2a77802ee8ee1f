"""Values of the data libraries. Describing one never imports a library: it is loaded already."""
