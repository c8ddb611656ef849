package dev.eciton.tasks.files.internal.permissions;

import dev.eciton.api.BuildException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A change of mode in the notation of POSIX {@code chmod}: an octal number, or clauses such as {@code ug+x,o=r}. */
final class ModeChange {
    private static final Pattern OCTAL = Pattern.compile("0*[0-7]{1,4}");
    private static final Pattern CLAUSE = Pattern.compile("([ugoa]*)((?:[-+=](?:[ugo]|[rwxXst]*))+)");
    private static final Pattern ACTION = Pattern.compile("([-+=])([^-+=]*)");
    private static final int ALL = 07777;
    private static final int SET_IDS = 06000;
    private static final int EXECUTE = 0111;

    private final String text;
    private final List<Action> actions = new ArrayList<>();

    /**
     * Parses a change.
     *
     * @param umask asked only for a clause that names nobody
     * @throws BuildException if it is malformed
     */
    ModeChange(String text, IntSupplier umask) {
        this.text = text;
        if (OCTAL.matcher(text).matches()) {
            return;
        }
        for (String clause : text.split(",", -1)) {
            Matcher parts = CLAUSE.matcher(clause);
            if (!parts.matches()) {
                throw new BuildException("chmod: invalid mode: '" + text + "'");
            }
            int who = parts.group(1).isEmpty() ? ALL : bitsOfUsers(parts.group(1));
            int allowed = parts.group(1).isEmpty() ? ALL & ~umask.getAsInt() : who;
            for (Matcher action = ACTION.matcher(parts.group(2)); action.find(); ) {
                actions.add(new Action(who, allowed, action.group(1).charAt(0), action.group(2)));
            }
        }
    }

    private static int bitsOfUsers(String users) {
        int bits = 0;
        for (int i = 0; i < users.length(); i++) {
            bits |= switch (users.charAt(i)) {
                case 'u' -> 04700;
                case 'g' -> 02070;
                case 'o' -> 01007;
                default -> ALL;
            };
        }
        return bits;
    }

    /** The new mode. A folder keeps its set-id bits unless the change names them or has five digits. */
    int apply(int oldMode, boolean folder) {
        int mode = oldMode & ALL;
        if (actions.isEmpty()) {
            return Integer.parseInt(text, 8) | (folder && text.length() < 5 ? mode & SET_IDS : 0);
        }
        for (Action action : actions) {
            int bits = action.bits(mode, folder) & action.allowed;
            mode = switch (action.operator) {
                case '+' -> mode | bits;
                case '-' -> mode & ~bits;
                default -> (mode & ~(folder ? action.who & ~SET_IDS : action.who)) | bits;
            };
        }
        return mode;
    }

    private record Action(int who, int allowed, char operator, String rights) {
        int bits(int mode, boolean folder) {
            int bits = 0;
            for (int i = 0; i < rights.length(); i++) {
                bits |= switch (rights.charAt(i)) {
                    case 'r' -> 0444;
                    case 'w' -> 0222;
                    case 'x' -> EXECUTE;
                    case 'X' -> folder || (mode & EXECUTE) != 0 ? EXECUTE : 0;
                    case 's' -> SET_IDS;
                    case 't' -> 01000;
                    case 'u' -> ((mode >> 6) & 7) * EXECUTE;
                    case 'g' -> ((mode >> 3) & 7) * EXECUTE;
                    default -> (mode & 7) * EXECUTE;
                };
            }
            return bits;
        }
    }
}
