// CodeMirror's own texts in Turkish.

export const turkishPhrases = {
  Find: "Bul",
  Replace: "Yerine",
  next: "sonraki",
  previous: "önceki",
  all: "hepsi",
  "match case": "büyük/küçük harf",
  regexp: "düzenli ifade",
  "by word": "tam sözcük",
  replace: "değiştir",
  "replace all": "hepsini değiştir",
  close: "kapat",
  "current match": "geçerli eşleşme",
  "on line": "satır",
  "replaced $ matches": "$ eşleşme değiştirildi",
  "replaced match on line $": "eşleşme değiştirildi, satır $",
  "Go to line": "Satıra git",
  go: "git",
  Completions: "Öneriler",
  "Control character": "Denetim karakteri",
  "Selection deleted": "Seçim silindi",
};
