plot.hotspots_fit <- function(x, y = NULL, ..., participant = y, type = "findings") {
  if (...length() > 0) refuse("plot() takes a fit, and ids or a `type`. Change the figure by adding to it.")
  of_cohort <- list(measures = plot_measures, lags = plot_lags, groups = plot_groups, events = plot_events)
  if (!isTRUE(type %in% c("findings", names(of_cohort)))) {
    refuse("`type` is \"findings\", \"measures\", \"lags\", \"groups\" or \"events\".")
  }
  if (type == "findings") {
    return(plot_findings(up_to_date(x), participant))
  }
  if (!is.null(participant)) refuse("The figure of ", type, " is of the whole cohort, and takes no ids.")
  needs <- if (type %in% c("lags", "groups")) "lags" else "events"
  if (is.null(x[[needs]])) refuse("This fit was saved by a release without that figure. Run hotspots() again.")
  of_cohort[[type]](x)
}

plot_findings <- function(fit, participant) {
  ids <- fit$participants$participant
  chosen <- if (is.null(participant)) ids else column_text(participant)
  if (length(chosen) == 0 || !all(chosen %in% ids)) {
    absent <- setdiff(chosen, ids)[1]
    refuse("There is no participant '", absent, "'. The ids are ", some_of(ids), ".",
           if (absent %in% c("measures", "lags", "groups", "events")) {
             paste0(" For that figure, give `type = \"", absent, "\"`.")
           })
  }
  if (length(participant) == 1) plot_participant(fit, chosen) else plot_cohort(fit, unique(chosen))
}

# As in the tool's warnings, so many missing days make a gap that no summary is drawn across.
long_gap <- 7

# Numbers the runs of rows that share their keys and have fewer than `gap` missing days between them.
stretches <- function(time, gap, ...) {
  key <- paste(..., sep = "\n")
  cumsum(c(TRUE, diff(as.double(time)) > gap | key[-1] != key[-length(key)]))[seq_along(time)]
}

# The first row of each stretch, with the stretch's `start` and `end`.
spans <- function(days, stretch) {
  first <- days[!duplicated(stretch), ]
  first$start <- first$time
  first$end <- days$time[!duplicated(stretch, fromLast = TRUE)]
  first
}

# For each day, the row of the drift that holds it and agrees with it in the column `by`; 0 for none.
drift_of <- function(days, drifts, by) {
  drift <- integer(nrow(days))
  for (i in seq_len(nrow(drifts))) {
    drift[days[[by]] == drifts[[by]][i] & days$time >= drifts$start[i] & days$time <= drifts$end[i]] <- i
  }
  drift
}

hotspot_kind <- function(firm) {
  kinds <- c("Firm hotspot", "Hotspot, not firm", "Hotspot")
  factor(kinds[match(firm, c(TRUE, FALSE, NA))], kinds)
}

# The leading analysis's hotspots without their long gaps: a row for each part and measure, the firm ones last.
hotspot_parts <- function(fit, ids) {
  lead <- lead_recipe(fit$json)
  people <- Map(c, fit$json$participants[match(ids, fit$participants$participant)], participant = ids)
  runs <- Filter(function(run) run$preset == lead$name, children(people, "runs", "participant"))
  spots <- lapply(children(runs, "hotspots", "participant"), function(spot) {
    measures <- if (length(spot$measures) > 0) spot$measures else lead["y"]
    list(each = lapply(unname(measures), function(measure) c(spot, series = measure)))
  })
  parts <- children(children(spots, "each", NULL), "observed", c("participant", "series", "firm"))
  day <- function(key) as_day(field(parts, key, ""), inherits(fit$days$time, "Date"))
  parts <- tibble(
    participant = field(parts, "participant", ""), series = field(parts, "series", ""),
    firm = field(parts, "firm", NA), start = day("start"), end = day("end")
  )
  parts$kind <- hotspot_kind(parts$firm)
  parts[order(parts$firm, na.last = FALSE), ]
}

# The known events of some participants. An event's day need not be among the fit's days.
event_days <- function(fit, ids) {
  days <- lapply(fit$json$participants[match(ids, fit$participants$participant)], function(person) person[["events"]])
  tibble(participant = rep(ids, lengths(days)), time = as_day(as.character(unlist(days)), is_dated(unlist(days))))
}

# The episodes that the regimes of `days` follow, each with its first and last day.
episode_spans <- function(days) {
  inside <- days[days$period %in% "episode", ]
  spans(inside, stretches(inside$time, Inf, inside$participant, inside$series, inside$regime))
}

# The abrupt changes that part the regimes of `days`, without the edges of episodes. Where a series has no detector of
# its own, its changes are those of the detector that reads it with others.
drawn_changes <- function(days, changes) {
  drawn <- days[days$change %in% c("abrupt", "change"), c("participant", "series", "time")]
  changes <- rbind(changes, each_variable(changes))
  at <- match(do.call(paste, drawn), paste(changes$participant, changes$variables, changes$time))
  drawn <- tibble(drawn, changes[at, c("start", "end", "prompted", "edge")])
  drawn[is.na(drawn$edge), ]
}

# Repeats each finding for every variable that its detector read.
each_variable <- function(findings) {
  read <- strsplit(findings$variables, "+", fixed = TRUE)
  findings <- findings[rep(seq_along(read), lengths(read)), ]
  findings$variables <- as.character(unlist(read))
  findings
}

lead_rows <- function(table, fit, ids = fit$participants$participant) {
  table[table$preset == lead_recipe(fit$json)$name & table$participant %in% ids, ]
}

analysis_label <- function(fit, ids) {
  spots <- lead_rows(fit$hotspots, fit, ids)
  recipe <- lead_recipe(fit$json)
  runs <- unique(paste(spots$rule, if (!recipe$`merge-windows`) spots$windows))
  paste0("Analysis: ", recipe$name, if (length(runs) > 1) ", with the hotspots of all its rules and windows")
}

# The marks differ in form or lightness too, so that no reader depends on the colours.
ink <- c(
  regime = "#0072B2", change = "#B2182B", prompted = "#D55E00", episode = "#882E9E", prompted_episode = "#CFA6DC",
  drift = "#009E73", data = "grey30", event = "grey5", course = "#16324F", high = "#E4572E", low = "#3FA7D6"
)

# Okabe and Ito's colours, which readers with any common colour blindness can tell apart.
series_colours <- function(names) {
  colours <- c("#E69F00", "#0072B2", "#CC79A7", "#56B4E9", "#D55E00", "#F0E442", "#999999")
  if (length(names) > length(colours)) colours <- grDevices::hcl.colors(length(names), "Dark 3")
  structure(colours[seq_along(names)], names = names)
}

time_axis <- function(time) {
  margin <- ggplot2::expansion(0.015)
  if (!inherits(time, "Date")) {
    return(ggplot2::scale_x_continuous("Day", expand = margin))
  }
  ggplot2::scale_x_date(NULL, expand = margin, breaks = function(limits) pretty(limits, 7), labels = date_labels)
}

# The year stands under the first date, and wherever it changes.
date_labels <- function(dates) {
  monthly <- all(format(dates, "%d") == "01", na.rm = TRUE)
  labels <- sub("^0", "", format(dates, if (monthly) "%b" else "%d %b"))
  years <- format(dates, "%Y")
  ifelse(duplicated(years), labels, paste0(labels, "\n", years))
}

# A row for each label, the first at the top.
row_axis <- function(labels) {
  ggplot2::scale_y_reverse(
    NULL,
    breaks = seq_along(labels), labels = labels, limits = c(length(labels) + 0.5, 0.5), expand = c(0, 0),
    guide = ggplot2::guide_axis(check.overlap = TRUE)
  )
}

value_labels <- function(values) {
  format(values, big.mark = ",", scientific = 3, trim = TRUE)
}

figure_theme <- function() {
  ggplot2::theme_classic(base_size = 10) + ggplot2::theme(
    axis.line = ggplot2::element_line(linewidth = 0.3),
    axis.ticks = ggplot2::element_line(linewidth = 0.3),
    legend.position = "bottom",
    legend.title = ggplot2::element_blank(),
    legend.box = "vertical",
    legend.key.height = ggplot2::unit(9, "pt"),
    legend.margin = ggplot2::margin(),
    legend.spacing.y = ggplot2::unit(3, "pt"),
    panel.spacing = ggplot2::unit(8, "pt"),
    plot.title = ggplot2::element_text(face = "bold", size = ggplot2::rel(1.1)),
    plot.subtitle = ggplot2::element_text(colour = "grey30", size = ggplot2::rel(0.9)),
    plot.title.position = "plot",
    plot.margin = ggplot2::margin(6, 12, 6, 6),
    strip.background = ggplot2::element_blank(),
    strip.placement = "outside",
    strip.text = ggplot2::element_text(size = ggplot2::rel(1))
  )
}

# An empty layer would still put its key in the legend.
layer_of <- function(rows, geom, mapping, ...) {
  if (nrow(rows) > 0) geom(mapping, rows, ...)
}

# Draws a layer's glyph in the key of one colour only; ggplot2 would draw it in every key of the scale.
key_for <- function(colour, draw) {
  function(data, params, size) {
    if (data$colour == colour) draw(data, params, size) else ggplot2::zeroGrob()
  }
}
