"""Everything on one machine: embedded services and the processes around them."""
