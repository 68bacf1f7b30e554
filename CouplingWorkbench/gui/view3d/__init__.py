"""What is drawn in the 3D view: marks, labels and Running."""
