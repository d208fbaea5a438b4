name: examples
title: Example plant library
units: si
report:
  company: Example Engineering
  paper: A4
