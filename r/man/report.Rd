\name{report}
\alias{report}
\title{Write the HTML Report}
\description{
Writes \file{report.html}, and beside it the tool's result files and the resolved recipe. Nothing is computed again. The
report works offline. It holds each participant's daily values, so only you can read the files until you share them.
}
\usage{
report(fit, dir)
}
\arguments{
\item{fit}{A result of \code{\link{hotspots}} or \code{\link{monitor}}.}
\item{dir}{A folder, which is made if need be. Earlier results of the same kind are replaced, unless they are edited
  or read-only. No other file is touched.}
}
\value{The path of \file{report.html}, invisibly.}
\examples{
\dontrun{
browseURL(report(fit, "results"))
}
}
