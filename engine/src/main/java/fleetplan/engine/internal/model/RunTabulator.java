package fleetplan.engine.internal.model;

/** Puts the choices of one kind of unit, at each age of a run, into a stage. Keeping must be put first. */
record RunTabulator(States.Run run, UnitChoices choices, Stage stage) {
    void putKeeping() {
        for (int i = 0, state = run.firstState(); i < run.length(); i++, state += run.stride()) {
            stage.put(state, Choices.KEEP, choices.keep(state, run.firstAge() + i));
            stage.putResale(state, choices.resale(run.firstAge() + i));
        }
    }

    void putOverhauls(int index) {
        boolean hasOverhaul = choices.hasOverhaul();
        for (int i = 0, state = run.firstState(); i < run.length(); i++, state += run.stride()) {
            if (hasOverhaul) {
                stage.put(state, index, choices.overhaul(state, run.firstAge() + i));
            } else {
                stage.ruleOut(state, index);
            }
        }
    }

    void putOption(int option, int index) {
        Choice purchase = choices.purchase(option);
        for (int i = 0, state = run.firstState(); i < run.length(); i++, state += run.stride()) {
            stage.put(
                    state,
                    index,
                    choices.change(purchase, run.firstAge() + i, stage.mayKeep(state), stage.resale(state)));
        }
    }
}
