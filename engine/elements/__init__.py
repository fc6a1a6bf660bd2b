"""Methods that several machines share. Each writes its steps and checks on the worksheet that it is given."""
