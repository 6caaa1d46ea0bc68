\name{print.hotspots_fit}
\alias{print.hotspots_fit}
\alias{print.hotspots_monitor}
\alias{print.hotspots_summary}
\alias{summary.hotspots_result}
\title{Print the Answer}
\description{
\code{print()} gives the cohort's answer, and lists the leading analysis's hotspots and its findings in the
self-report. For a monitor, it says who needs a look.
\code{summary()} adds each participant's findings in words, and how to read them.
}
\usage{
\method{print}{hotspots_fit}(x, n = 10, ...)

\method{print}{hotspots_monitor}(x, ...)

\method{summary}{hotspots_result}(object, ...)
}
\arguments{
\item{x, object}{A result of \code{\link{hotspots}} or \code{\link{monitor}}.}
\item{n}{The most rows in each list.}
\item{...}{Not used.}
}
\value{\code{print()} returns \code{x} invisibly. \code{summary()} returns lines of text, of class
\code{hotspots_summary}; their wording may change between releases, so compute with the tables.}
