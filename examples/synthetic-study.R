# Writes synthetic-study.csv, in which no real person appears. It needs only base R:
#   Rscript examples/synthetic-study.R examples/synthetic-study.csv
set.seed(1)
days <- 120
day <- seq_len(days)

# Noise of SD 1 that wanders as real diaries do: 45% of its variance is an AR(1) with coefficient 0.8.
wandering <- function() {
  slow <- stats::filter(rnorm(days, sd = 0.6), 0.8, method = "recursive", init = rnorm(1))
  sqrt(0.45) * as.numeric(slow) + sqrt(0.55) * rnorm(days)
}

# How far above its usual level a person's stress lies on each day, in SD of the noise.
strain <- function(course, first, length) {
  switch(course,
    episode = 4 * (day >= first & day < first + length),
    step = 3 * (day >= first),
    recovery = 4 * (1 - day / days),
    steady = 0 * day
  )
}

some_missing <- function(values, share) replace(values, runif(days) < share, NA)

person <- function(number, course) {
  first <- sample(25:90, 1)
  level <- strain(course, first, sample(7:14, 1))
  mood <- wandering()
  data.frame(
    participant = sprintf("p%02d", number),
    date = as.Date("2025-01-05") + day,
    stress = some_missing(pmin(10, pmax(0, round(runif(1, 2.5, 3.5) + level + mood))), 0.05),
    sleep_hours = some_missing(round(runif(1, 7, 8) + 0.5 * (wandering() - 0.3 * mood - 0.75 * level), 1), 0.03),
    steps = some_missing(round(exp(runif(1, 8.6, 9.2) + 0.3 * wandering())), 0.03),
    life_event = as.integer(day == first & course != "recovery")
  )
}

courses <- rep(c("episode", "step", "recovery", "steady", "episode", "steady"), 4)
study <- do.call(rbind, Map(person, seq_along(courses), courses))
write.csv(study, commandArgs(trailingOnly = TRUE)[1], row.names = FALSE, quote = FALSE, na = "")
