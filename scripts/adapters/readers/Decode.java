import brut.androlib.ApkDecoder;
import brut.androlib.Config;
import java.io.File;
import java.util.Scanner;
import java.util.logging.LogManager;

/** Does what `apktool decode --match-original` does, for each pair of lines: an APK and a new folder. */
class Decode {
    public static void main(String[] arguments) {
        LogManager.getLogManager().reset();
        Scanner lines = new Scanner(System.in);
        while (lines.hasNextLine()) {
            File apk = new File(lines.nextLine()), folder = new File(lines.nextLine());
            Config config = new Config("scoreboard");
            config.mFrameworkDirectory = arguments[0];
            config.mAnalysisMode = true;
            config.mJobs = 1;
            try {
                new ApkDecoder(apk, config).decode(folder);
                System.out.println();
            } catch (Exception error) {
                System.out.println(error.toString().replaceAll("\\R", " "));
            }
        }
    }
}
