package org.fdaconf.files.text;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Chooses the Windows code page in which a file's few words read best. Libraries for this need
 * running text, and a table has only labels.
 */
final class CodePages {
  /** Runs of letters and of characters beyond ASCII, with at least one of the latter. */
  private static final Pattern WORD =
      Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[^\\x00-\\x7f][A-Za-z[^\\x00-\\x7f]]*+");

  /** What stands beside letters and numbers in any language. */
  private static final String SIGNS = "°µ€±²³×·–—‘’“”„«»‰§©®™…\u00a0ºª";

  /** The only marks that may stand on another mark. */
  private static final char THAI_TONES = '\u0e48';

  /** A language's letters beyond ASCII: the frequent ones, and the others. */
  private record Language(String codePage, String frequent, String rare) {}

  /** Of two that read equally well, the earlier one wins. */
  private static final List<Language> LANGUAGES =
      List.of(
          new Language("windows-1252", "äöüß", "é"),
          new Language("windows-1252", "éèàçêôëï", "âîùûœ"),
          new Language("windows-1252", "áéíóúñ", "ü"),
          new Language("windows-1252", "ãçõáéíóêâú", "àô"),
          new Language("windows-1252", "àèéìòù", ""),
          new Language("windows-1252", "åæøäö", "é"),
          new Language("windows-1252", "áéíóúöð", "ýþæ"),
          new Language("windows-1250", "ąćęłńóśźż", ""),
          new Language("windows-1250", "áčéěířšůýž", "ďňťúó"),
          new Language("windows-1250", "áčéíľšúýžť", "äďĺňóôŕ"),
          new Language("windows-1250", "áéíóöőúüű", ""),
          new Language("windows-1250", "čćđšž", ""),
          new Language("windows-1250", "ăâîşţ", ""),
          new Language("windows-1254", "çğıöşüİ", "â"),
          new Language("windows-1257", "ąčęėįšųūž", ""),
          new Language("windows-1257", "āčēīšūžņļ", "ģķ"),
          new Language("windows-1251", "оеаинтсрвлкмдпуыяі", "бгёжзйхцчшщъьэюфїєґўјљњ"),
          new Language("windows-1253", "αοιετσνηυρπκμλςάέίόή", "βγδζθξφχψωύώϊ"),
          new Language("windows-1255", "יוהלארתבמשנ", "גדזחטכךםןסעפףצץק"),
          new Language("windows-1256", "اليمونرتبةعد", "ءآأؤإئثجحخذزسشصضطظغفقكهى"),
          new Language("x-windows-874", "านรอกเงมยลวดัีิ่้", "ขคจชซญณตถทธบปผพฟภศษสหะำึืุูแโใไ็์"),
          new Language("windows-31j", "", ""),
          new Language("x-windows-949", "", ""),
          new Language("GBK", "", ""),
          new Language("x-windows-950", "", ""));

  private CodePages() {}

  static Charset likeliest(byte[] sample) {
    Charset best = Charset.forName(LANGUAGES.get(0).codePage());
    double bestScore = Double.NEGATIVE_INFINITY;
    for (Language language : LANGUAGES) {
      if (Charset.isSupported(language.codePage())) {
        Charset charset = Charset.forName(language.codePage());
        double score =
            words(sample, charset).stream()
                .mapToDouble(
                    w ->
                        language.frequent().isEmpty()
                            ? eastern(w, charset)
                            : alphabetic(w, language))
                .sum();
        if (score > bestScore + 0.01) {
          best = charset;
          bestScore = score;
        }
      }
    }
    return best;
  }

  static List<String> words(byte[] sample, Charset charset) {
    return WORD.matcher(new String(sample, charset))
        .results()
        .map(MatchResult::group)
        .limit(500)
        .toList();
  }

  /** About 1 for each byte beyond ASCII that is a likely letter where it stands. */
  private static double alphabetic(String word, Language language) {
    boolean latin = UnicodeScript.of(language.frequent().charAt(0)) == UnicodeScript.LATIN;
    boolean western = language.codePage().equals("windows-1252");
    double score = 0;
    int run = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      char before = i == 0 ? ' ' : word.charAt(i - 1);
      char after = i + 1 == word.length() ? ' ' : word.charAt(i + 1);
      run = c < 0x80 ? 0 : run + 1;
      if (c < 0x80) {
        continue;
      }
      String letter = c == 'İ' ? "İ" : String.valueOf(c).toLowerCase(Locale.ROOT);
      if (SIGNS.indexOf(c) >= 0) {
        boolean inWord =
            Character.isLetter(before) && Character.isLetter(after) && "’·–".indexOf(c) < 0;
        boolean afterWord = "±²³ºª".indexOf(c) >= 0 && word.length() > 4;
        score += inWord ? -1 : afterWord || run > 2 ? 0.5 : 1;
      } else if (language.frequent().contains(letter) || language.rare().contains(letter)) {
        boolean misplaced =
            (Character.isUpperCase(c) && Character.isLowerCase(before))
                || (latin ? run > 2 : isAsciiLetter(before) || isAsciiLetter(after))
                || (western && isOddInWest(before, c, after))
                || (isMark(c)
                    && !Character.isLetter(before)
                    && !(isMark(before) && c >= THAI_TONES))
                || (c == 'ς' && Character.isLetter(after));
        score += misplaced ? -1 : language.frequent().contains(letter) ? 1 : 0.6;
      } else {
        // A western file may hold names from several languages.
        score +=
            western
                    && Character.isLetter(c)
                    && run == 1
                    && "ðþýÐÞÝ".indexOf(c) < 0
                    && !isOddInWest(before, c, after)
                ? 0.7
                : -1;
      }
    }
    return score;
  }

  /** These vowels share their codes with eastern consonants, which stand beside vowels. */
  private static boolean isOddInWest(char before, char c, char after) {
    boolean beforeVowel = "aeiouyáíéý".indexOf(after) >= 0;
    return switch (Character.toLowerCase(c)) {
      case 'è' -> beforeVowel || "aeo".indexOf(before) >= 0;
      case 'ø', 'æ' -> "aeiouáíé".indexOf(after) >= 0 || "aeiou".indexOf(before) >= 0;
      case 'ì', 'ò' -> Character.isLetter(after);
      case 'õ' -> after != 'e';
      case 'ñ' -> !beforeVowel && after != 'ó';
      case 'œ' -> after != 'u' && after != 'i' && after != 'l';
      default -> false;
    };
  }

  /** The common characters of these code pages, which take two bytes each, lie in known rows. */
  private static double eastern(String word, Charset charset) {
    double score = 0;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      byte[] bytes = String.valueOf(c).getBytes(charset);
      int lead = bytes[0] & 0xff;
      int trail = bytes[bytes.length - 1] & 0xff;
      if (c >= 0x80) {
        double common =
            switch (charset.name()) {
              case "windows-31j" -> lead <= 0x83 || (lead >= 0x88 && lead <= 0x98) ? 1.7 : 0;
              case "x-windows-949" -> lead >= 0xb0 && lead <= 0xc8 && trail > 0xa0 ? hangul(c) : 0;
              case "GBK" ->
                  (lead >= 0xb0 || lead <= 0xa3) && lead <= 0xd7 && trail > 0xa0 ? 1.65 : 0;
              default -> lead >= 0xa1 && lead <= 0xc6 ? 1.5 : 0;
            };
        // Where the second byte is a Latin letter, the first may be an accented one.
        score += bytes.length < 2 || common == 0 ? -2 : trail < 0x80 ? common / 2 : common;
      }
    }
    return score;
  }

  /** Chinese read as Korean has many syllables with a tense start or a cluster at the end. */
  private static double hangul(char syllable) {
    int index = syllable - '가';
    boolean rare =
        List.of(1, 4, 8, 10, 13).contains(index / 588)
            || List.of(3, 10, 15).contains(index / 28 % 21)
            || !List.of(0, 1, 4, 8, 16, 17, 21).contains(index % 28);
    return rare ? 1 : 1.7;
  }

  private static boolean isMark(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK;
  }

  private static boolean isAsciiLetter(char c) {
    return c < 0x80 && Character.isLetter(c);
  }
}
