// The texts of the flowchart, in Turkish and in English.

export const flowchartCatalogue = {
  flowchart: ["Akış şeması", "Flowchart"],
  "flowchart.of": ["Akış şeması: {}", "Flowchart of {}"],
  "flowchart.save": ["Şemayı indir", "Download the flowchart"],
  "flowchart.close": ["Şemayı kapat", "Close the flowchart"],

  "flowchart.start": ["Başla", "Start"],
  "flowchart.end": ["Bitir", "End"],
  "flowchart.yes": ["Evet", "Yes"],
  "flowchart.no": ["Hayır", "No"],
  "flowchart.step": ["İşlem", "Step"],
  "flowchart.input": ["Girdi", "Input"],
  "flowchart.output": ["Çıktı", "Output"],
  "flowchart.call": ["Çağrı", "Call"],
  "flowchart.decision": ["Karar", "Decision"],
  "flowchart.count": ["Döngü", "Loop"],

  "flowchart.noProgram": ["Akış şemasını görmek için bir program aç.", "Open a program to see its flowchart."],
  "flowchart.empty": [
    "Bir fonksiyon yazdığında şeması burada görünür.",
    "Write a function, and its flowchart appears here.",
  ],
  "flowchart.unsupported": [
    "Akış şeması yalnızca TPD programları için çizilir.",
    "Flowcharts are drawn for TPD programs only.",
  ],
  "flowchart.broken": [
    "Programdaki hatayı düzelttiğinde şema burada görünür.",
    "Fix the error in the program, and the flowchart appears here.",
  ],
  "flowchart.outdated": [
    "Programda hata var; şemanın hatadan önceki hâli gösteriliyor.",
    "The program has an error; this is the flowchart from before it.",
  ],
  "flowchart.unanswered": ["Şema şu anda güncellenemiyor.", "The flowchart cannot be updated just now."],
  "flowchart.tooLarge": [
    "Bu fonksiyon çizilemeyecek kadar büyük; onu daha küçük fonksiyonlara bölebilirsin. Bir şemada en çok {} şekil olabilir.",
    "This function is too large to draw; you could split it into smaller ones. A flowchart has at most {} shapes.",
  ],
  "flowchart.tooDeep": ["En çok {} karar ya da döngü iç içe geçebilir.", "Decisions and loops may nest {} deep."],
} satisfies Record<string, [turkish: string, english: string]>;
