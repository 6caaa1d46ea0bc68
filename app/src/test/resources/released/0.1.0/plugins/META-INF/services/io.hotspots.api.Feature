Theirs$MeanSquare
