package dev.unstuck.benchmark;

/** The families that are a single machine. */
final class Machines {
    private Machines() {}

    static String ring(int size) {
        return Text.of("""
                stm Top {
                  var x : int = 0, y : int = 0
                  event read : int
                  event reset
                  initial I
                  transition start { from I to S0 }
                %s}
                """, aroundRing(size, """
                  state S%1$d { entry read ? x }
                  transition up%1$d { from S%1$d to S%2$d condition x > y + %4$d action y = x }
                  transition down%1$d { from S%1$d to S%3$d trigger reset condition x <= y + %4$d action y = 0 }
                """));
    }

    static String ringForSpin(int size) {
        return Text.of("active proctype Top() {\n  short x, y;\n%s}\n", aroundRing(size, """
                S%1$d: select(x : -8 .. 8);
                  if
                  :: x > y + %4$d -> y = x; goto S%2$d
                  :: x <= y + %4$d -> y = 0; goto S%3$d
                  fi;
                """));
    }

    /** Fills a template for each state with its number, its two successors and its margin. */
    private static String aroundRing(int size, String template) {
        return Text.repeat(
                size, state -> Text.of(template, state, (state + 1) % size, (state * 7 + 3) % size, state % 7));
    }

    static String pool(int size) {
        return Text.of("""
                stm Top {
                  var idle : int = %1$d, busy : int = 0, done : int = 0
                  event take
                  event finish
                  event recycle
                  initial I
                  state Running { }
                  transition start { from I to Running }
                  transition t1 {
                    from Running to Running trigger take condition idle > 0 action idle = idle - 1 ; busy = busy + 1
                  }
                  transition t2 {
                    from Running to Running trigger finish condition busy > 0 action busy = busy - 1 ; done = done + 1
                  }
                  transition t3 {
                    from Running to Running trigger recycle condition done == %1$d action idle = done ; done = 0
                  }
                }
                """, size);
    }

    static String poolForSpin(int size) {
        return Text.of("""
                active proctype Top() {
                  int idle = %1$d, busy, done;
                  do
                  :: d_step { idle > 0; idle--; busy++ }
                  :: d_step { busy > 0; busy--; done++ }
                  :: d_step { done == %1$d; idle = done; done = 0 }
                  od
                }
                """, size);
    }

    static String fuse(int size) {
        return Text.of("""
                stm Top {
                  var heat : int = 0
                  event tick
                  event cool
                  initial I
                  state On { }
                  transition start { from I to On }
                  transition t1 { from On to On trigger tick condition heat < %1$d action heat = heat + 1 }
                  transition t2 { from On to On trigger cool condition heat > 0 /\\ heat < %1$d action heat = heat - 1 }
                }
                """, size);
    }

    static String fuseForSpin(int size) {
        return Text.of("""
                active proctype Top() {
                  int heat;
                  do
                  :: d_step { heat < %1$d; heat++ }
                  :: d_step { heat > 0 && heat < %1$d; heat-- }
                  od
                }
                """, size);
    }
}
