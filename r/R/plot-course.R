# The course of each series with its band. In a spell it is thicker and coloured, and filled to the usual level.
course_layers <- function(days, spells) {
  days <- days[!is.na(days$level), ]
  # Weekly answers are joined as daily ones are.
  median_gap <- function(time) sort(c(1, diff(time)))[length(time) %/% 2 + 1]
  steps <- vapply(split(as.double(days$time), days$series), median_gap, 0)
  days$stretch <- stretches(days$time, long_gap * unname(steps)[match(days$series, names(steps))][-1], days$panel)
  days$usual <- spells$usual[match(days$series, spells$series)]
  run <- stretches(days$time, Inf, days$stretch, days$spell)
  in_spells <- function(direction) {
    rows <- days[days$spell %in% direction, ]
    rows$stretch <- run[days$spell %in% direction]
    list(
      ribbon(rows, "usual", "level", ink[[direction]], 0.3),
      course_line(rows, direction, 1.2)
    )
  }
  list(
    ribbon(days, "level_from", "level_to", ink[["course"]], 0.15),
    course_line(days, "course", 0.6),
    in_spells("high"),
    in_spells("low")
  )
}

ribbon <- function(days, from, to, colour, alpha) {
  layer_of(
    not_alone(days), ggplot2::geom_ribbon,
    aes(.data$time, ymin = .data[[from]], ymax = .data[[to]], group = .data$stretch),
    fill = colour, alpha = alpha
  )
}

course_line <- function(days, key, width) {
  layer_of(
    not_alone(days), ggplot2::geom_line, aes(.data$time, .data$level, group = .data$stretch, colour = key),
    linewidth = width, key_glyph = key_for(ink[[key]], ggplot2::draw_key_path)
  )
}
