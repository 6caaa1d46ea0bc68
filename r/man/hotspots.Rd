\name{hotspots}
\alias{hotspots}
\alias{hotspots-package}
\title{Find Changes and Hotspots}
\description{
Finds each participant's abrupt changes, episodes and gradual changes, and the \dfn{hotspots}: periods when a daily
self-report (Y) and a passive measure (X) changed at about the same time. For the cohort, it says how each X goes with Y
from day to day, over weeks and at changes. The Hotspots tool does the analysis; see \code{\link{hotspots_command}}.
}
\usage{
hotspots(data, y = NULL, x = NULL, id = NULL, time = NULL,
  preset = NULL, window = NULL, alpha = NULL, bootstrap = NULL, seed = NULL,
  prepare = NULL, preprocess = NULL, anchor = NULL, cross = NULL,
  calibrator = NULL, rule = NULL,
  missing = NULL, levels = NULL, aggregate = NULL, where = NULL, pool = NULL,
  zone = NULL, layout = NULL, value = NULL, date_order = NULL, decimal = NULL,
  config = NULL, plugins = NULL, threads = NULL,
  details = FALSE, curves = FALSE, debug = FALSE, event = NULL, keep = NULL,
  only = NULL,
  group = NULL, strata = NULL, adjust = NULL, summary = NULL,
  test = NULL, smoother = NULL, day_start = NULL)
}
\arguments{
\item{data}{A data frame with a row for each participant and time. See \sQuote{Columns}.}
\item{y}{The name of the self-report's column. Required, unless \code{config} names it.}
\item{x}{The names of the passive measures, or patterns such as \code{"gps_*"}. Without them, the result is Y's findings.}
\item{id, time}{The names of the participant's column, and of the column of dates, times or day numbers. By default
  they are found by name and content. \code{id = "none"} makes all rows one person's, and \code{time = "none"} makes
  each row the next day.}
\item{preset}{\code{"calibrated"}, to draw conclusions from, or \code{"paper"}, the method as published. The default
  is \code{"calibrated"}; name both to run both.}
\item{window}{Days on each side of a change; by default \code{c(20, 40)}.}
\item{alpha}{The false-alarm level for each series; by default 0.05. Intervals are at \code{1 - alpha}.}
\item{bootstrap}{Replications behind each interval; by default 1000.}
\item{seed}{The seed of all random numbers; by default 1. \code{\link{set.seed}} plays no part.}
\item{prepare}{Steps to run before the preset's own, such as \code{c("x=interpolate", "weekday")}.}
\item{preprocess, anchor, cross, calibrator, rule}{Replace that part of the preset, which is \code{"calibrated"} where none
  is named. They are written as on the command line, such as \code{rule = "concordant:lag=10"}. Columns that
  \code{anchor} reads and \code{x} does not name are further self-reports, as in
  \code{y = "sad", anchor = "y.mean+anxious.mean"}.}
\item{test}{Tests of the whole record, in place of the preset's. Several share \code{alpha}.}
\item{smoother}{The plugin that gives each series its course and spells; \code{"none"} switches that off.}
\item{missing}{Codes for a missing value. In \code{list(-99, steps = 0)}, the first is for all columns.}
\item{keep}{Suspect values that are read as they are, and not set aside: \code{list(999, steps = 0)}, or \code{"all"}.}
\item{levels}{Text answers, lowest first: \code{list(mood = c("low", "fair", "good"))}, or one vector for all columns.}
\item{aggregate}{How a day's rows are combined: \code{"mean"} (the default), \code{"sum"}, \code{"median"} or
  \code{"last"}. For one column, \code{list(steps = "sum")}.}
\item{where}{Keeps only some rows: \code{list(device = "watch")}, or \code{"device!=phone"}.}
\item{pool}{Columns that tell a day's rows apart, which are to be combined all the same.}
\item{zone}{A time zone, such as \code{"Europe/Oslo"}, whose days the times are put on. Times in UTC need it.}
\item{day_start}{The hour before which a diary's answers belong to the day before; by default 4.}
\item{layout, value}{With \code{layout = "tidy"}, one column holds the names of variables and the column \code{value}
  their values; \code{y} and \code{x} then name variables. This is found unasked where it is clear.}
\item{date_order, decimal}{Settle dates (\code{"dmy"}, \code{"mdy"}, \code{"ymd"}) and numbers (\code{"point"},
  \code{"comma"}) in columns of text. R's own dates and numbers never need them.}
\item{config}{The path of a recipe. Arguments override it.}
\item{plugins}{Paths of folders of plugin jars, which are trusted code.}
\item{threads}{Participants analysed at once; by default one for each processor. Results do not depend on it.}
\item{details}{Whether \code{summary()} gives every preset in full.}
\item{only}{The ids of the participants whom the result and its report hold. The cohort's figures still rest on
  everybody.}
\item{curves}{Whether \code{$json} holds each detector's curve.}
\item{debug}{Whether to show the tool's own messages, with stack traces.}
\item{event}{The name of a column that marks the days of known events, such as relapses, with \code{TRUE}, 1 or
  \code{"yes"}. Other days have \code{FALSE}, 0, \code{"no"} or \code{NA}. Events change no finding.}
\item{group}{Columns with one fact about each person, such as their arm or age, by which every summary is compared. The
  reference is the first level in alphabetical order, unless it is named, as in \code{"arm=placebo"}.}
\item{strata}{The column of sites or teams, whose people share a calendar.}
\item{adjust}{Columns of daily covariates, such as wear time, which are removed from the associations.}
\item{summary}{Further summaries of each person, by the names of their plugins.}
}
\section{Columns}{
Numbers arrive at full precision, and \code{NA} and \code{NaN} are missing. An infinite value is an error.
\describe{
\item{Logical}{0 and 1.}
\item{Ordered factor}{1, 2, 3 and so on, by its levels; or the levels themselves, where they are rising numbers.}
\item{Other factors, and text}{The numbers or durations that they spell, never a factor's codes. A word is an error,
  unless \code{levels} or \code{missing} names it.}
\item{Labelled, from \pkg{haven}}{The values. Declared missing codes and ranges, and tagged \code{NA}s, are missing.}
\item{\code{difftime}}{In its own units as a measure, and in days as the time. An \code{hms} measure is in hours.}
\item{\code{POSIXct}}{On the day that R prints: in its own zone, or else the session's. \code{zone} overrides that.}
}
}
\section{Conditions}{
The tool's refusals are errors of class \code{hotspots_error}. Its warnings, and participants who were skipped, are
warnings of class \code{hotspots_warning}; after eight, one more counts the rest. Its notes on how it read the data are
messages. Row numbers are positions in \code{data}, not row names. The tool's words are shown as they are. Where they
name a flag, one more line gives its form in R.
}
\value{
A list of class \code{hotspots_fit}, which needs no file and can be saved with \code{\link{saveRDS}}. In its tibbles, ids
are text, and days are \code{Date}s, or integers where the data have day numbers.
\strong{Where two presets ran, the rows of both are there: filter by \code{preset}.}
\item{hotspots}{From \code{start} to \code{end}. One is \code{firm} if its changes are all abrupt and closely dated.
  The \code{leader} changed \code{lead_days} earlier, which shows an order only where \code{order_known}.
  It is an \code{episode} where both series had one, and \code{prompted} where X's change was found only by looking at
  Y's dates.}
\item{changes}{\code{time} is the last day before the change, and \code{start} and \code{end} are its interval.
  \code{series}, \code{feature}, \code{before} and \code{after} are of the feature that moved most, and
  \code{variables} are those that the detector read; where no feature stands out, they are the \code{series} too.
  \code{edge} is \code{"onset"} or \code{"end"} for the two changes that bound an episode. Y's changes appear once, with \code{x} as \code{NA}.
  \code{"paper"} searches each window and each X's days anew: a day found with several Xs has the first one's figures,
  and a day found with only one keeps that \code{x}.}
\item{episodes}{Periods of 3 to 28 days after which the series returned: the first and last day, the \code{usual}
  value, the value \code{during} the episode, and \code{p}.}
\item{drifts}{Gradual changes: the first and last day, the values \code{before} and \code{after}, the slope
  \code{per_week} in the data's units, and \code{p}. A gradual change need not have a row in \code{changes}.}
\item{spells}{Periods in which a series was clearly \code{"high"} or \code{"low"} for the person, with the \code{usual} level
  and the mean \code{during} them. They describe the data, and are no tests.}
\item{spell_measures}{Each \code{measure}'s mean \code{during} a spell of Y, its \code{usual} mean, and \code{p}.}
\item{responses}{What each X, the \code{series}, did around each of Y's abrupt changes and episodes, and whether it
  \code{moved}. \code{time} is the day before Y's change or episode, and \code{start} and \code{end} are the episode's.}
\item{associations}{The figures of each analysis and X, and their \code{summary} in words. \code{days} and \code{weeks}
  are the plain correlations within people, \code{daily} and \code{slow} their parts, and \code{partial} the association
  beside the other measures; columns such as \code{daily_from},
  \code{daily_to} and \code{daily_adjusted_p} have their intervals and p-values. \code{p} and \code{adjusted_p} test
  whether Y and X change together, by comparing \code{weighted} with \code{weighted_expected}, which count faint
  changes too. \code{hotspots} and \code{expected} are the plain counts. Where that test was not made,
  \code{why_untested} says why.}
\item{lags}{Each measure's association at each \code{lag}, which is positive where X comes first, and whether that is
  the \code{lead}.}
\item{people, summaries}{Each participant's facts and summaries, in columns such as \code{stress.change}; and the
  cohort's mean of each.}
\item{contrasts, group_courses}{With \code{group}, each summary in a \code{level} less that in the \code{reference}; and
  each level's mean of Y by week.}
\item{index}{Each measure's \code{weight} in their index, its \code{validation}, and whether it is \code{usable}.}
\item{events}{With \code{event}, each series in the weeks that start at \code{offset} -7, 0, 7 and 14 days from an
  event. The \code{estimate} is in normal scores, with an interval \code{from}, \code{to}, and
  \code{in_units} is the same in the data's units. Of the \code{events},
  so many were \code{found} within \code{lag} days, and so many would be \code{expected} by chance.}
\item{event_course}{The same estimates by day.}
\item{days}{Each participant's daily values under the leading analysis, with their regimes, changes, hotspots and
  events. \code{level} is the course, with its band \code{level_from}, \code{level_to}, and \code{spell} labels its spells.
  \code{period} marks episodes and gradual changes. Where a \code{feature} beyond the mean and the variance
  was tracked, \code{feature_value} is its running value and \code{feature_level} its level in the regime.}
\item{participants}{Each one's \code{status}, first and last day, and counts under the leading analysis. The counts are
  \code{NA} for those whom it could not analyse. \code{y_changes} includes the edges of \code{y_episodes}.}
\item{coverage}{For each participant and series, the days used, missing, set aside and filled in.}
\item{warnings, notes, cautions}{All warnings, by participant; how the data were read; and how to read the result.}
\item{methods}{A paragraph that describes this analysis, for a paper. See also \code{citation("hotspots")}.}
\item{call, json}{The call, and the tool's whole result as a list, with its provenance.}
}
\seealso{\code{\link{plot.hotspots_fit}}, \code{\link{report}}, \code{\link{monitor}}}
\examples{
# A synthetic study: no real person is in it.
daily <- read.csv(system.file("extdata", "synthetic-study.csv", package = "hotspots"))

if (!is.null(hotspots_command(must_work = FALSE))) withAutoprint({
  fit <- hotspots(daily, y = "stress", x = c("steps", "sleep_hours"))
  fit
  fit$hotspots
  plot(fit, "p01")
  plot(fit)
  plot(fit, type = "measures")
  report(fit, file.path(tempdir(), "results"))
})
}
