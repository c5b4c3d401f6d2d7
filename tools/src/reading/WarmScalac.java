import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.Base64;

/**
 * The JVM's half of warm-scalac.ts. Each line of input holds scalac's arguments, between tabs. The
 * answer is a line: whether it succeeded, a space, and its output in Base64.
 */
public class WarmScalac {
  public static void main(String[] arguments) throws Exception {
    PrintStream answers = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, UTF_8));
    System.setErr(System.out);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line; (line = input.readLine()) != null; output.reset()) {
      boolean succeeded = false;
      try {
        succeeded = !dotty.tools.dotc.Main.process(line.split("\t")).hasErrors();
      } catch (Throwable crash) {
        output.reset();
        System.out.println(crash);
      }
      answers.println(succeeded + " " + Base64.getEncoder().encodeToString(output.toByteArray()));
    }
  }
}
