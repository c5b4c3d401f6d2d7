import io.github.cvc5.*;
import io.github.cvc5.modes.InputLanguage;
import java.io.*;

/** The part of the cvc5 command that we use, over cvc5 as a library. It reads standard input. */
public class Cvc5Command {
  public static void main(String[] flags) throws Exception {
    Solver solver = new Solver(new TermManager());
    for (String flag : flags) {
      if (flag.equals("--version")) {
        System.out.println("This is cvc5 version " + solver.getVersion());
        return;
      }
      String[] parts = flag.substring(2).split("=");
      solver.setOption(parts[0], parts.length > 1 ? parts[1] : "true");
    }
    InputParser parser = new InputParser(solver);
    parser.setIncrementalStringInput(InputLanguage.SMT_LIB_2_6, "input");
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    StringBuilder pending = new StringBuilder();
    for (String line = ""; line != null; ) {
      line = input.readLine();
      if (line != null) pending.append(line).append('\n');
      // A question ends in an echo, and a script with the input.
      if (line != null && !line.startsWith("(echo")) continue;
      parser.appendIncrementalStringInput(pending.toString());
      pending.setLength(0);
      try {
        for (Command command; !(command = parser.nextCommand()).isNull(); ) {
          System.out.print(command.invoke(solver, parser.getSymbolManager()));
        }
      } catch (Exception error) {
        System.out.println("(error \"" + error.getMessage().replace('"', '\'') + "\")");
        System.exit(1);
      }
      System.out.flush();
    }
  }
}
