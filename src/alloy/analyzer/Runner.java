import com.google.gson.Gson;
import edu.mit.csail.sdg.alloy4.A4Reporter;
import edu.mit.csail.sdg.alloy4.Err;
import edu.mit.csail.sdg.alloy4.ErrorSyntax;
import edu.mit.csail.sdg.alloy4.ErrorType;
import edu.mit.csail.sdg.alloy4.Pos;
import edu.mit.csail.sdg.alloy4.Util;
import edu.mit.csail.sdg.ast.Command;
import edu.mit.csail.sdg.parser.CompModule;
import edu.mit.csail.sdg.parser.CompUtil;
import edu.mit.csail.sdg.translator.A4Options;
import edu.mit.csail.sdg.translator.TranslateAlloyToKodkod;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Answers each line of JSON on standard input with one on standard output. runner.ts is the other end. */
public class Runner {
  static final Gson JSON = new Gson();
  static final long STACK_BYTES = 64L << 20;

  static class Request {
    String text;
    String name;
    String[][] modules;
    boolean solve;
  }

  public static void main(String[] arguments) throws IOException {
    File folder = new File(arguments[0]);
    PrintStream replies = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    System.setOut(System.err);
    ExecutorService solver = Executors.newSingleThreadExecutor(task -> new Thread(null, task, "solver", STACK_BYTES));
    try (BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      // Loads the Analyzer now, so that the first model's time limit does not pay for it.
      new Analysis(folder, JSON.fromJson("{text: 'sig A {}', name: '', modules: [], solve: true}", Request.class)).run();
      replies.println("alsdoc:ready");
      for (String line; (line = input.readLine()) != null; ) {
        Request request = JSON.fromJson(line, Request.class);
        solver.execute(() -> replies.println("alsdoc:" + JSON.toJson(new Analysis(folder, request).reply())));
      }
    } catch (Throwable failure) {
      System.err.println(failure);
    } finally {
      // The input ends when alsdoc does, however it was killed, and this thread is never busy solving.
      delete(folder);
      Runtime.getRuntime().halt(0);
    }
  }

  static void delete(File file) {
    File[] children = file.listFiles();
    if (children != null) for (File child : children) delete(child);
    file.delete();
  }

  static class Missing extends RuntimeException {
    Missing(String path) {
      super(path);
    }
  }

  /**
   * The Analyzer asks this map for a module by its file, then by the path after `open`. If it gets no text, it tries
   * that file, and last of all its jar. Throwing at the second question keeps it from reading any file.
   */
  static class Sources extends HashMap<String, String> {
    final Map<String, String> byPath = new HashMap<>();
    String askedFile = "";

    @Override
    public String get(Object key) {
      String name = (String) key;
      if (containsKey(name)) return super.get(name);
      if (new File(name).isAbsolute()) {
        askedFile = name;
        return null;
      }
      if (byPath.containsKey(name)) return byPath.get(name);
      if (Util.class.getResource("/models/" + name + ".als") == null) throw new Missing(name);
      if (new File(askedFile).exists() || new File(askedFile.replaceAll("als$", "md")).exists()) {
        throw new ErrorSyntax("Found that `open " + name + "` leads to " + askedFile + ", expected the module in the jar");
      }
      return null;
    }
  }

  static class Analysis {
    final Request request;
    final Sources sources = new Sources();
    final Map<String, String> pathOfFile = new HashMap<>();
    final String mainFile;
    /** The command being solved, which is to blame for an error that has no place. */
    Pos place = Pos.UNKNOWN;

    Analysis(File folder, Request request) {
      this.request = request;
      // No `open` can name a file with a space in it.
      mainFile = Util.canon(new File(folder, request.name + " main.als").getPath());
      sources.put(mainFile, plain(request.text));
      for (String[] module : request.modules) {
        String file = Util.canon(new File(folder, module[0] + ".als").getPath());
        sources.put(file, plain(module[1]));
        sources.byPath.put(module[0], plain(module[1]));
        pathOfFile.put(file, module[0]);
      }
    }

    /** The Analyzer would take a first line of dashes for the header of a Markdown file. */
    static String plain(String text) {
      return text.startsWith("---") ? " " + text : text;
    }

    Map<String, Object> reply() {
      try {
        return Map.of("status", "ok", "commands", run());
      } catch (Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
          if (cause instanceof Missing) return Map.of("status", "missing", "path", cause.getMessage());
        }
        return describe(failure);
      }
    }

    List<Object> run() {
      CompModule world = CompUtil.parseEverything_fromFile(A4Reporter.NOP, sources, mainFile);
      List<Object> results = new ArrayList<>();
      if (!request.solve) return results;
      for (Command command : world.getAllCommands()) {
        place = command.pos;
        boolean isDefault = !mainFile.equals(place.filename);
        boolean found = TranslateAlloyToKodkod
            .execute_command(A4Reporter.NOP, world.getAllReachableSigs(), command, new A4Options())
            .satisfiable();
        Map<String, Object> result = new HashMap<>(
            Map.of("kind", command.check ? "check" : "run", "label", command.label, "found", found, "isDefault", isDefault));
        if (!isDefault) result.put("line", place.y);
        results.add(result);
      }
      return results;
    }

    Map<String, Object> describe(Throwable failure) {
      String kind = failure instanceof ErrorSyntax ? "syntax" : failure instanceof ErrorType ? "type" : "other";
      Map<String, Object> error = new HashMap<>(Map.of("status", "error", "kind", kind, "message", failure.toString()));
      Pos pos = place;
      if (failure instanceof Err) {
        Err known = (Err) failure;
        error.put("message", known.msg.trim());
        if (!known.pos.filename.isEmpty()) pos = known.pos;
      }
      if (pos.filename.isEmpty()) return error;
      if (!pos.filename.equals(mainFile)) error.put("module", pathOf(pos.filename));
      error.put("line", pos.y);
      error.put("column", pos.x);
      return error;
    }

    String pathOf(String file) {
      String inJar = file.replace(Util.jarPrefix() + "models" + File.separator, "").replaceAll("\\.als$", "");
      return pathOfFile.getOrDefault(file, inJar.replace(File.separatorChar, '/'));
    }
  }
}
