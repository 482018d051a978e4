// A test waits for its browser or its build part of the time, so a third keeps two cores busy.
[assembly: CollectionBehavior(MaxParallelThreads = 3)]
