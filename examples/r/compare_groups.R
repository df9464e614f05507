# Prints where activation differs, and how.
# Usage: Rscript compare_groups.R STUDY ATLAS EFFECT OUT
# It needs only base R and the roishape command, on the PATH or named by the variable ROISHAPE.

# Runs compare and returns findings.tsv as a data frame. Options are named like the flags:
# covariates = c("age", "sex"), permutations = 9999, skip_unreadable = TRUE.
# Warnings go to the console, and a failure stops the script.
compare <- function(study, out, ...) {
  options <- list(...)
  call <- c("compare", study, "--out", out)
  for (name in names(options)) {
    flag <- paste0("--", gsub("_", "-", name))
    value <- options[[name]]
    if (is.numeric(value)) value <- format(value, scientific = FALSE, digits = 15, trim = TRUE, decimal.mark = ".")
    call <- c(call, if (isTRUE(value)) flag else if (!isFALSE(value)) paste0(flag, "=", value))
  }
  command <- Sys.getenv("ROISHAPE")
  status <- system2(if (nzchar(command)) command else "roishape", shQuote(call))
  if (status != 0) stop("roishape ended with status ", status)
  read.delim(file.path(out, "findings.tsv"), na.strings = "n/a", check.names = FALSE, encoding = "UTF-8")
}

if (sys.nframe() == 0) {
  args <- commandArgs(trailingOnly = TRUE)
  if (length(args) != 4) stop("Usage: Rscript compare_groups.R STUDY ATLAS EFFECT OUT")
  findings <- compare(args[1], out = args[4], atlas = args[2], effect = args[3])
  cat(paste(findings$roi, findings$finding, findings$p_pattern_fwer, sep = "\t"), sep = "\n")
}
