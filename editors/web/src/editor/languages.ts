// What the page knows of each language, by file extension. A file of any other kind is plain text.

export interface LanguageRules {
  /** Matches a command that waits for the keyboard. */
  keyboardRead?: RegExp;
  lineComment?: string;
  blockComment?: { open: string; close: string };
  /** Each character that opens a literal, with the one that closes it. */
  quotes: Record<string, string>;
  /** The locale whose lower case the words below are in, if case does not matter. */
  caseLocale?: string;
  /** Words, or two words joined by a space or a hyphen, by the colour they get. */
  words: Record<"keyword" | "typeName" | "bool", string[]>;
  /** The tokens that end a command, so that the next line is not indented as its continuation. */
  terminators: string[];
  /** The tokens after which the next line is a body, one step deeper than this line. */
  bodyOpeners: string[];
  /** The index of an array's first element. */
  firstIndex: number;
  /** What a new file holds. The cursor goes to its first blank line. */
  skeleton?: string;
}

const list = (words: string) => words.split(/,\s*/);

const tpl: LanguageRules = {
  lineComment: "//",
  blockComment: { open: "/*", close: "*/" },
  quotes: { '"': '"', "'": "'", "“": "”", "‘": "’" },
  words: {
    keyword: list("bolsa, bolyancha, eger, ta, tipi, ya, yogsa, yza"),
    typeName: list("drob, harp, harpl, hiç_zat, hic_zat, hich_zat, san"),
    bool: [],
  },
  terminators: ["."],
  bodyOpeners: ["bolsa", "bolyancha", "yogsa"],
  firstIndex: 0,
};

const languages: Record<string, LanguageRules> = {
  tpd: {
    skeleton: "fonksiyon ana() {\n    \n}\n\nbaşla ana().\n",
    lineComment: "!",
    keyboardRead: /^klavyeden\s/i,
    quotes: { '"': '"', "'": "'", "“": "”", "‘": "’" },
    caseLocale: "tr",
    words: {
      keyword: list(`arasındaki, başla, bırak, bitmedi, bitti, çık, değerini, değil, değilse, değişkenini, devam et,
        dizi, doğruysa, dosyasına, dosyasından, dosyasını kullan, eğer, ekrana, fonksiyon, fonksiyondan, hiçbiri, için, ile, ise, kayıt,
        klavyeden, oku, olana kadar, oldukça, olsun, sabit, ta ki, tür, ve, ver, veya, yanlışsa, yap, yaz`),
      typeName: list(`doğal, doğal sayı, doğruluk, doğruluk değeri, dosya, gerçek, gerçek sayı, gerçel, gerçel sayı,
        karakter, liste, tamsayı, yazı`),
      bool: list("doğru, yanlış"),
    },
    terminators: ["."],
    bodyOpeners: ["için", "oldukça", ":"],
    firstIndex: 1,
  },
  tup: {
    skeleton: "Programı başlat.\n!Merhaba! yazdır.\nProgramı bitir.\n",
    quotes: { "!": "!" },
    caseLocale: "tr",
    words: {
      keyword: list("artı, başlat, bir, bitir, bölü, çarp, değeri, eksi, olsun, programı, satıra, yazdır, zıpla"),
      typeName: list("metin, reel-sayı, tam-sayı"),
      bool: [],
    },
    terminators: ["."],
    bodyOpeners: [],
    firstIndex: 1,
  },
  tepl: { ...tpl, skeleton: "#b1\n" },
  bashy: tpl,
  volcan: {
    skeleton: "tanum_başladu\ntanum_bittu\n\n",
    blockComment: { open: "$", close: "$" },
    quotes: {},
    words: {
      keyword: list(`NOT, bastur, değülse, degülse, degulse, dizü, dizu, dondür, dondur, döndür, eğer, eger,
        tanum_başladu, tanum_basladu, tanum_başladı, tanum_basladi, tanum_bittu, tarattur, turla`),
      typeName: [],
      bool: list("doğridur, dogridur, doğri, dogri, yanluştur, yanlustur, yanluş, yanlus, yanlış, yanlis"),
    },
    terminators: [";", "tanum_başladu", "tanum_basladu", "tanum_başladı", "tanum_basladi", "tanum_bittu"],
    bodyOpeners: [],
    firstIndex: 0,
  },
  irce: {
    skeleton: "START\n  \nEND\n",
    quotes: { '"': '"', "“": "”" },
    words: {
      keyword: list(`AND, CALL, ELSE, END, ENDFOR, ENDFUNC, ENDIF, ENDWHILE, FOR, FUNC, IF, IS, NOT, NOTHING, OR,
        RETURN, START, WHILE`),
      typeName: list("ADDRESS, ARRAY, CROSSROAD, GRAPH, INT, LATITUDE, LONGITUDE, ROAD, STR, USER"),
      bool: list("TRUE, FALSE"),
    },
    terminators: [";", "END"],
    bodyOpeners: [":", "ELSE", "START"],
    firstIndex: 0,
  },
};

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
}

export function rulesFor(path: string): LanguageRules | undefined {
  return languages[extensionOf(path)];
}
