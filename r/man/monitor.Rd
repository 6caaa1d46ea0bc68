\name{monitor}
\alias{monitor}
\title{Say Who Needs a Look Now}
\description{
Replays each participant day by day, using only the days so far, and raises an alarm when a series changes. It keeps no
state: run it each morning on the growing data, with whole days only, and earlier alarms stay as they were. It is a
research aid, and no alarm is no proof of wellbeing.
}
\usage{
monitor(data, y = NULL, x = NULL, id = NULL, time = NULL,
  since = NULL, baseline = NULL, alpha = NULL, horizon = NULL, lag = NULL,
  monitor = NULL, seed = NULL,
  missing = NULL, levels = NULL, aggregate = NULL, where = NULL, pool = NULL,
  zone = NULL, layout = NULL, value = NULL, date_order = NULL, decimal = NULL,
  config = NULL, plugins = NULL, threads = NULL, debug = FALSE,
  event = NULL, direction = NULL, feature = NULL, keep = NULL, alpha_per = NULL,
  previous = NULL, only = NULL, details = FALSE, day_start = NULL)
}
\arguments{
\item{data, y, x, id, time}{The data frame and its columns, as for \code{\link{hotspots}}.}
\item{since}{Alarms first seen from this \code{Date} or day number on are new; by default, those of the data's last 7 days.}
\item{details}{Whether \code{print()} tells of everybody, however long that is.}
\item{only}{The ids of the participants whom the result and its report hold. The cohort's figures still rest on
  everybody.}
\item{previous}{The result of the run before. An alarm that it lacks is then new, however late its rows came, and each
  alarm keeps its \code{first_seen}.}
\item{baseline}{Observed days before a series is watched; by default 28.}
\item{alpha, horizon}{The chance of a false alarm, by default 0.1, within so many watched days, by
  default 100.}
\item{alpha_per}{Whose chance that is: a \code{"person"}'s (the default), of which Y has half and the measures share the
  rest, or that of each \code{"series"}.}
\item{lag}{The most days between the onsets of a hotspot, and by which an alarm may precede an event; by default 7.}
\item{monitor}{The statistic: \code{"glr"} (the default), \code{"ewma"}, or a plugin's name.}
\item{missing, keep, levels, aggregate, where, pool, zone, day_start, layout, value, date_order, decimal}{How to read the data, as for
  \code{\link{hotspots}}.}
\item{seed, config, plugins, threads, debug}{As for \code{\link{hotspots}}.}
\item{event}{The column that marks known events, as for \code{\link{hotspots}}. They change no alarm.}
\item{direction}{Which way counts: \code{"up"}, \code{"down"} or \code{"both"} (the default). For one column,
  \code{list(steps = "down")}.}
\item{feature}{What is watched, such as \code{"autocorrelation"} or a plugin's feature; by default
  \code{c("mean", "variance")}.}
}
\value{
A list of class \code{hotspots_monitor}, whose tables are tibbles.
\item{alarms}{The \code{time} when each was raised, its likely \code{onset}, whether it is \code{new}, and the
  \code{feature}'s value \code{before} and \code{after}. \code{direction} is the way it moved, and \code{text} tells
  the alarm in a sentence.}
\item{hotspots}{Alarms in Y and in an X whose onsets are within the lag.}
\item{participants}{Each one's \code{status}, the most pressing first: \code{"alarm"}, \code{"failed"},
  \code{"silent"}, \code{"baseline"} or \code{"watching"}.}
\item{suspects}{The values that were set aside.}
\item{series}{The status of each participant's series, and the \code{direction} that was watched.}
\item{events}{Each known event: whether it was \code{watched}, whether an alarm \code{caught} it between \code{lag} days
  before and 14 days after, the \code{delay} in days, and the \code{chance} of such an alarm on another day.}
\item{event_counts}{The watched \code{events}, those \code{caught}, those \code{expected} by chance, the
  \code{median_delay}, and the \code{other_alarms} in the \code{watched_days} away from events. The first row counts an
  alarm in any series, and its \code{series} is \code{NA}.}
\item{since, until}{The first day whose alarms are new, and the last day of the data. Without dates, each person is
  judged by their own last day.}
\item{warnings, notes, cautions, call, json}{As for \code{\link{hotspots}}.}
}
\seealso{\code{\link{plot.hotspots_monitor}}, \code{\link{report}}}
\examples{
daily <- read.csv(system.file("extdata", "synthetic-cohort.csv", package = "hotspots"))

if (!is.null(hotspots_command(must_work = FALSE))) withAutoprint({
  today <- monitor(subset(daily, date <= "2024-03-25"), y = "stress")
  today
  subset(today$alarms, new)
})
}
