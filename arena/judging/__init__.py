"""The model judge as an evaluation mode, and its daily budget."""
