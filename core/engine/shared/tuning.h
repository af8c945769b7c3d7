// Every number that steers the engine, by the part that reads it. They were found by measurement, and none of
// them changes what is valid. A user never sets them.
#pragma once

namespace retune::engine {

struct Tuning {
    // The sweep.
    /// After each pass, a group's priority falls back towards 1 by this share, and is shaken by the second.
    float priorityDecay = 0.01F;
    float priorityShake = 0.02F;
    /// The most by which the priority of a group that was left short grows in one pass.
    float priorityRise = 0.1F;

    // The packer. Its prices are whole numbers, so that sums of floats stay exact.
    /// What evicting a carrier costs at first, and how much more each time its group is short.
    float evictionPrice = 64;
    float evictionPriceRise = 2;
    /// The table follows a group's weight only when the two differ by this factor, since repricing is slow.
    float repricingStep = 1.1F;
    /// The share of a group's weight that a favoured channel saves.
    float favouriteBonus = 0.15F;
    /// Steps for each carrier between two decays of the weights.
    int sweepsBetweenDecays = 4;

    // The quick repair.
    /// Its steps, and how many more it gets for each carrier that has to find a channel.
    int repairSteps = 2'000;
    int repairStepsPerCarrier = 40;
    /// A plan from elsewhere that has so many times the repair's changes has not been worked on enough.
    int repairChangesFactor = 4;

    // The repair of identities.
    int identityRepairStepsPerCell = 1'000;
    int mostIdentityRepairSteps = 20'000;

    // The run packer.
    /// A run weighs this much at first, and this much more for each of its zones.
    int runWeight = 16;
    int runWeightPerZone = 6;
    /// How much heavier a run grows each time it needs a channel, and the most that it may weigh.
    int runWeightRise = 16;
    int heaviestRun = 4'000;
    /// Steps for each run between two decays of the weights, and the share of its gain that a weight keeps.
    double runStepsBetweenDecays = 4;
    double runWeightKept = 0.9;
    /// The chance that a waiting run first exchanges its end with another run of its group.
    double resliceShare = 0.1;
    /// The chance that a step serves the run that was evicted last, and not any waiting one.
    double followEvictedShare = 0.9;
    /// One of its steps counts as so many of the other searches'.
    int stepsPerRunStep = 4;
    /// The steps without progress after which a size is given up at first: for each run, and at most.
    int runPatience = 40;
    int mostRunPatience = 600'000;
    /// So many times that patience is spent on the whole band before the annealer takes over.
    int patienceBeforeAnnealing = 12;
    /// From so many carriers in all zones, threads share one search, and the day is planned by runs alone.
    int carriersOfLargeDay = 60'000;

    // The tabu search.
    /// A ban lasts so many moves for each clashing carrier, and up to so many more at random.
    double banPerClash = 0.6;
    int banSpread = 10;
    /// This search and the next take turns with the packer where groups have at most so many carriers on
    /// average, and their turns are so many times as long.
    int carriersPerGroupForTabu = 2;
    int tabuSearchFactor = 4;

    // The search with weighted gaps.
    /// What breaking a gap costs at weight 1, besides 1 for each channel by which it is broken.
    float costOfAnyBreak = 8;
    /// A gap's weight rises by 1 at each local minimum, from the first of these to the second.
    float firstGapWeight = 4;
    float heaviestGap = 1'000;
    /// The moves between two decays of the weights, and the share of its gain that a weight keeps.
    int movesBetweenForgiving = 15'000;
    float gapWeightKept = 0.6F;
    int banWithWeights = 20;

    /// The failures at the next size after which smaller sizes are tried too.
    int failuresBeforeLeaps = 9;

    // The SAT solver.
    /// A larger formula is rarely decided, and its thread does more good in a local search.
    double mostClauses = 150'000;
    /// The steps that the work between two of its calls back counts as.
    int stepsPerSatCheck = 200;

    /// A repeated pattern may give the cells this many times the carriers that they need, and no more.
    double mostPatternSurplus = 1.15;

    // The exact solution of parts of a transition.
    int mostCellsForExactParts = 300;
    /// The channels of the first part, and the most nodes of branch and bound for one part.
    int firstPartChannels = 6;
    int nodesPerPart = 20;

    // The weights of broken rules in the annealer.
    /// How much heavier a rule grows each time a repair fails, and the most that it may weigh.
    float clashWeightRise = 0.025F;
    float heaviestClash = 1 << 17;
    /// The share of its gained weight that a rule keeps at each decay.
    float keptWhenForgiving = 0.85F;
    /// From this share of a round on, weights no longer decay, so that the last clashes are driven out.
    double closingFrom = 0.97;

    // The annealer's moves.
    /// Of the steps taken while a rule is broken, the share that tries to repair one.
    double repairShare = 0.5;
    /// How often each move is tried, relative to the others that suit the problem.
    int relocationTurns = 64;
    int switchOnTurns = 64;
    int exchangeTurns = 32;
    int kempeChainTurns = 8;
    int ejectionTurns = 32;
    /// Ejections pay only where gaps leave a carrier less than this share of the channels to move to.
    double freeShareForEjections = 0.3;
    /// What the ejected carrier may be hoped to gain, in temperatures.
    float ejectionSlack = 3;
    /// The chance that a carrier moves through all the zones in which it holds its channel, and not a part.
    double wholeRunShare = 0.6;
    /// Of the steps that seek fewer retunes, the share spent on cells that retune and on their neighbours.
    double focusShare = 0.8;
    /// A cell tries exchanges with the cells that a gap ties it to, and with this many of its interferers.
    int interferersToExchangeWith = 8;

    // The prices of changes, in retunes of a traffic carrier.
    /// A repair moves one traffic carrier rather than a BCCH, but a BCCH rather than two traffic carriers.
    float controlWeightInRepair = 1.4F;
    /// Where changes buy a better goal, a BCCH has to buy this many times as much to be moved.
    float controlWeightInTrade = 3;
    /// Where only one of the two kinds of retune has a budget, it costs this many times as much as the other.
    float weightOfBudgeted = 3;
    /// A carrier that is off in the first zone, and comes back on another channel than its live one.
    float displacedShare = 0.8F;

    // Cooling for few retunes. Temperatures are in retunes.
    double hottestForRetunes = 0.2;
    double coldestForRetunes = 0.02;
    /// In a transition under gaps of 1, every second thread is colder by this factor, and leaves more of the
    /// stirring to the weights.
    double colderInTransition = 4;
    /// A broken rule at its first weight, in temperatures.
    float clashInTemperatures = 8;
    /// Under wider gaps, one misplaced carrier breaks several rules. Each is then priced lower, and the
    /// search is warmer by this factor.
    float clashUnderWideGaps = 3.5F;
    double warmerUnderWideGaps = 1.4;
    /// A round that may end with clashes leaves the rest of the effort for getting rid of them.
    double shareBeforeRescue = 0.8;
    /// Each round is this many times as long as the one before.
    double retuneRoundGrowth = 3;

    // Cooling for the least interference or loss. Temperatures are in the measured cost of one carrier.
    /// Networks freeze at different temperatures, so every second thread starts from the second of these.
    double hottestForValue = 1.15;
    double otherHottestForValue = 0.55;
    double coldestForValue = 0.08;
    /// The rest of a round is a descent.
    double quenchFrom = 0.97;
    double valueRoundGrowth = 12;
    /// Carriers compete by the differences of their gains, which are about this share of the gains.
    double shareOfGain = 0.02;
    /// The share of the carriers that may clash while carriers can go off air.
    double toleratedClashes = 0.005;

    // The search for partitions. Temperatures are in the spread of a cell's interference.
    double hottestForPartition = 0.18;
    double coldestForPartition = 0.042;
    /// The sweeps of the first cooling, the growth from one to the next, and the sweeps of the longest.
    double firstCooling = 40;
    double coolingGrowth = 9;
    double longestCooling = 30'000;
    /// Of the effort that is left, the most that one cooling takes.
    double mostShareOfCooling = 0.7;
    /// Of the later coolings, the share that only warms the best plan, to between these temperatures.
    double reheatingShare = 0.6;
    double leastReheating = 0.07;
    double mostReheating = 0.12;
    /// Until this share of a cooling, a rule may be broken at a price of so many coldest temperatures.
    double clashesPassUntil = 0.7;
    double clashInColdest = 9;
    /// What a retune costs meanwhile, in temperatures. It decides between channels that are otherwise alike.
    float retuneBiasInCooling = 0.1F;
    /// From this share of a cooling on, interference no longer grows, and retunes are sought.
    double plateauFrom = 0.9;
    /// A network this small has effort to spare for searching in other ways.
    int fewCells = 24;
    /// Up to so many channels, every renaming of them is tried. With more, only so many exchanges of two.
    int mostChannelsToRenameFully = 4;
    int renamingsOfManyChannels = 12;

    // Identities.
    /// With at most so many PCIs, the search works on them and not on their residues.
    int scarcePcis = 40;
    /// A larger network is solved in one pass, and always by residues.
    int mostCellsOnPcis = 5'000;
    /// Where a pass rests on a guess, a second follows. A network of few cells gets many, each with another
    /// guess.
    double firstIdentityPassShare = 0.88;
    int identityPassesOnFewCells = 24;
    /// The identities of so few cells are first searched by branch and bound, for so many steps.
    int mostEnumeratedCells = 12;
    int identityEnumerationSteps = 2'000'000;
    /// While PCIs are chosen, so many evictions are allowed for each cell of the network.
    int evictionsPerCell = 10;

    // The division of a run's effort. Each is a share of what is left when its stage begins.
    /// For all stages but the last two, which only tidy a day.
    double mainStagesShare = 0.96;
    double staticPlanShare = 0.12;
    /// For a day without retunes, where other stages follow.
    double steadyDayShare = 0.4;
    /// For the local searches, before the SAT solver joins them.
    double beforeExactShare = 0.01;
    /// For finding a pattern that repeats up the band.
    double patternShare = 0.1;
    /// For solving parts of a transition exactly, after the annealer.
    double exactPartsShare = 0.04;
    /// For trying one period of such a pattern.
    double onePeriodShare = 0.5;
    /// For a bound that tells a search when to stop.
    double innerBoundShare = 0.3;
    /// For fitting the demand into the band, where other stages follow.
    double fitShare = 0.7;
    /// For that fit in GSM, before dark cells are given BCCHs.
    double fitBeforeBcchsShare = 0.75;
    /// For a front, where the request also has a point of its own.
    double frontShare = 0.7;
    /// For letting each cell reuse its own channels through the day.
    double channelReuseShare = 0.5;
    /// The bytes that the annealer's tables may take on all threads together. A larger day uses fewer
    /// threads.
    double annealerBytes = 600e6;

    // The shares of the best goal and of the fewest changes, by what the request prefers. The plans between
    // the two get the rest.
    double goalShareForGoal = 0.65;
    double changesShareForGoal = 0.15;
    double goalShareInBudget = 0.85;
    double changesShareInBudget = 0.09;
    double goalShareForBalance = 0.35;
    double changesShareForBalance = 0.2;
    double goalShareForChanges = 0.25;
    double changesShareForChanges = 0.55;
    /// Where no other choice is wanted.
    double goalShareForChangesAlone = 0.05;

    // The shares of the stages for span and channels.
    /// For extending the old plan without a retune.
    double extendOldPlanShare = 0.02;
    /// For a day in the channels of the old plan, and then for its retunes.
    double oldChannelsShare = 0.1;
    double retunesInOldChannelsShare = 0.5;
    /// For getting rid of BCCH moves between zones.
    double steadyBcchsInSpanShare = 0.3;
    /// For the fewest retunes in the widest band.
    double wideBeforeNarrowingShare = 0.6;
    double wideBeforeFrontShare = 0.3;
    /// For the narrowest day, and for the widest, before the sizes between them are tried.
    double endOfFrontShare = 0.4;

    // The shares of the stages for blocking, outage and interference. Trading gives up value for retunes.
    double staticFitShare = 0.5;
    double fitBeforeTradingShare = 0.3;
    double fitBeforeRetunesShare = 0.6;
    double leastFewestChangesShare = 0.08;
    /// For getting rid of BCCH moves between zones, and for choosing the BCCHs that then stay.
    double steadyBcchsShare = 0.6;
    double settleBcchsShare = 0.4;
    double valueBeforeTradingShare = 0.2;
    double partitionBeforeTradingShare = 0.3;
    double interferenceBeforeRetunesShare = 0.9;
    double lossBeforeRetunesShare = 0.6;
    double retunesBeforeTradingShare = 0.1;
    /// Where many plans meet the bound, and the rest is spent near the plan on air.
    double retunesOnPlateauShare = 0.3;
    /// For a first plan within the budget of retunes.
    double reachBudgetShare = 0.25;
    double tradingBeforeLiveStepShare = 0.8;

    // The last stage, which keeps carrier 0 still outside GSM.
    /// A larger day would spend the stage's time on building its tables.
    int mostCarriersToStill = 100'000;
    /// Steps for each carrier. A day without retunes can nearly always do without moves of carrier 0 too,
    /// which is worth a longer search.
    int stillingSweepsWithoutRetunes = 5'000;
    int stillingSweepsWithRetunes = 300;
};

/// Only the benchmark writes to it, before its first run. It finds the fields by their lines above, so each
/// stands on a line of its own.
inline constinit Tuning tuning;

} // namespace retune::engine
