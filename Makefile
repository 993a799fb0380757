# `make help` lists the targets. The parts of the build are in .make/.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-print-directory

CFLAGS ?= -O2 -g
BUILD := build
CDD := $(BUILD)/cdd
CHECKER := $(BUILD)/cdd-check

include .make/packages.mk .make/compile.mk .make/library.mk .make/checks.mk
include .make/python.mk .make/install.mk .make/docs.mk
include .make/posix.mk .make/parallel.mk

.PHONY: all reproduce regression baseline instances optima proofs proofs-idle proofs-no-idle clean help

all: $(CDD) $(CHECKER) library ## build the program, the proof checker and the libraries (the default)

reproduce: $(CDD) ## sweep the 280 cases; tables and charts go to results/paper/
	$(CDD) run configs/paper.json --out results/paper

# The most by which each method may differ from the paper's Table 1: the mean over its 28 cells.
FIDELITY := constructive=0.6 improvement=3.2 annealing=0.3
GATE_SWEEP = $(CDD) run configs/paper.json --out results/regression --fresh > /dev/null

regression: $(CDD) ## fail if a method is worse than results/baseline.csv, or far from the paper
	$(GATE_SWEEP)
	$(CDD) compare results/baseline.csv results/regression $(FIDELITY:%=--fidelity %)

baseline: $(CDD) ## accept today's results as results/baseline.csv
	$(GATE_SWEEP)
	cp results/regression/runs.csv results/baseline.csv

instances: $(foreach n,10 20 50 100 200 500 1000,instances/sch$(n).txt) ## write instances/sch*.txt

instances/sch%.txt: $(CDD)
	$(CDD) generate --size $* > $@

optima: $(CDD) ## prove the 280 optima again under both rules, into instances/optima*.csv
	sh .make/optima.sh $(CDD) > $(BUILD)/optima.csv
	sh .make/optima.sh $(CDD) --no-idle > $(BUILD)/optima-no-idle.csv
	mv $(BUILD)/optima.csv $(BUILD)/optima-no-idle.csv instances/

proofs: proofs-idle proofs-no-idle ## write and check proofs of the 560 stored optima, in build/proofs/

proofs-idle: $(CDD) $(CHECKER) $(PROOF_WRITER)
	@sh .make/proofs.sh $(BUILD) instances/optima.csv

proofs-no-idle: $(CDD) $(CHECKER) $(PROOF_WRITER)
	@sh .make/proofs.sh $(BUILD) instances/optima-no-idle.csv --no-idle

clean: ## remove the build and the generated instances; results stay
	rm -rf $(BUILD) instances/sch*.txt

help: ## list the targets
	@sed -n 's/^\([a-z-]*\):.*## /\1 /p' Makefile .make/*.mk | sort | \
		while read -r name text; do printf '  %-11s %s\n' "$$name" "$$text"; done
