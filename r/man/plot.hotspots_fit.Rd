\name{plot.hotspots_fit}
\alias{plot.hotspots_fit}
\alias{plot.hotspots_monitor}
\title{Draw a Participant or the Cohort}
\description{Draws the leading analysis of a fit, or the alarms of a monitor.}
\usage{
\method{plot}{hotspots_fit}(x, y = NULL, ..., participant = y, type = "findings")

\method{plot}{hotspots_monitor}(x, ...)
}
\arguments{
\item{x}{A result of \code{\link{hotspots}} or \code{\link{monitor}}.}
\item{y, participant}{One id, for that participant's series. Several, or by default all, for their timeline.}
\item{type}{\code{"findings"} draws participants. \code{"measures"} draws the three figures of each measure side by
  side, \code{"lags"} its lags, \code{"groups"} the groups' mean courses, and \code{"events"}
  each series' course around the known events.}
\item{...}{Must be empty. Change a figure by adding to it.}
}
\details{
A participant's figure has a panel for each series, with its values, its course and band, and its high and low spells.
If it has findings, each regime's mean is drawn; without a course, so are its SD and any slope. An abrupt change is a
line with its interval above, and is dashed if it was prompted. An episode is a bar over its days, pale if prompted,
with the usual level dashed across them. A gradual change is an arrow over its period. A tracked feature has a panel of its own,
and known events are dotted lines. Hotspots are shaded in the self-reports and in the measures behind them; less firm
ones are pale, with a dashed edge. Values are joined only on consecutive days, and no level is drawn across 7 or more
missing days.

The timeline has a row for each participant, with the days when Y was reported, its spells and findings, the known events, and the
hotspots coloured by measure.

A monitor's figure has a row for each participant, with each alarm from its likely onset to the day it was raised. An
alarm in another feature than the mean is labelled, and each known event is marked as caught, missed or not watched.

To draw the preset \code{"paper"}, fit it alone.
}
\value{A \code{\link[ggplot2]{ggplot}}, to print, add to, or save with \code{\link[ggplot2]{ggsave}}.}
\examples{
\dontrun{
figure <- plot(fit, "p01") + ggplot2::labs(title = NULL, subtitle = NULL)
ggplot2::ggsave("p01.pdf", figure, width = 7, height = 5)
}
}
