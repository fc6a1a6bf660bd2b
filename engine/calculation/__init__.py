"""Values that remember how they were made, and the worksheet that records them."""
