"""The recipe for the radio-tuned model."""
