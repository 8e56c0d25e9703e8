"""Reading text the way a person does, whatever saved or formatted it."""
