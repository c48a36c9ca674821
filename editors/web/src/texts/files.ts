// The part of the catalogue about renaming, deleting, downloading and sharing files.

export const filesCatalogue = {
  fileActions: ["Dosya işlemleri: {}", "What to do with {}"],
  download: ["İndir", "Download"],
  delete: ["Sil", "Delete"],
  deleteQuestion: ["Şu dosya kalıcı olarak silinsin mi: {}", "Delete {} for good?"],
  removed: [
    "Bu dosya artık klasörde yok; silinmiş ya da adı değiştirilmiş.",
    "This file is no longer in the folder; it was deleted or renamed.",
  ],
  saveAgain: ["Yeniden kaydet", "Save it again"],
  rival: [
    "Bu dosyanın, başka bir pencerede yazılıp kaydedilmemiş farklı bir hâli var.",
    "Another window has a different, unsaved text for this file.",
  ],
  openRival: ["Kopya olarak aç", "Open it as a copy"],
  ignore: ["Yok say", "Ignore it"],

  downloadAll: ["Hepsini indir", "Download everything"],
  openFromDevice: ["Cihazdan aç", "Open from this device"],
  keptInBrowser: [
    "Dosyaların yalnızca bu tarayıcıda saklanıyor. Başka bir yerde sürdürmek için hepsini indir.",
    "Your files are kept in this browser alone. Download everything to go on elsewhere.",
  ],
  storageFailed: [
    "Tarayıcı yazdıklarını saklayamıyor: Yer kalmamış ya da depolama kapalı. Sayfayı kapatmadan önce hepsini indir.",
    "The browser cannot keep your work: its storage is full or turned off. Download everything before you close the page.",
  ],
  inMemory: ["Yalnızca bellekte", "In memory only"],
  filesOpened: ["Açılan dosya sayısı: {}.", "Files opened: {}."],
  filesRenamed: ["Adı kullanımda olanlar şu adlarla eklendi: {}.", "Those whose names were taken are now {}."],
  archiveTooLarge: [
    "Bir zip dosyasında en çok 2.000 dosya ve toplam 64 MB, tek bir dosyada da en çok 16 MB olabilir.",
    "A zip may hold 2,000 files and 64 MB in all, and one file 16 MB.",
  ],
  archiveDamaged: ["Bu zip dosyası bozuk ya da okunamıyor.", "This zip is damaged, or cannot be read."],
  newerFormat: [
    "Bu, daha yeni bir tpdc sürümüyle hazırlanmış. Sayfayı yenileyip yeniden dene.",
    "This was made by a newer tpdc. Reload the page and try again.",
  ],

  share: ["Paylaş", "Share"],
  link: ["Bağlantı", "Link"],
  shareHint: [
    "Bağlantıyı açan herkes şu dosyaların şu anki hâlini görür: {}",
    "Whoever opens the link gets these files as they are now: {}",
  ],
  copyLink: ["Kopyala", "Copy"],
  copied: ["Bağlantı kopyalandı.", "The link is copied."],
  copyYourself: ["Seçili bağlantıyı Ctrl+C ile kopyala.", "Copy the selected link with Ctrl+C."],
  tooLargeToShare: [
    "Bu program bir bağlantıya sığmıyor. Onu indirip dosya olarak gönder.",
    "This program does not fit in a link. Download it, and send the file.",
  ],
  linkOpened: [
    "Bu program bir bağlantıyla geldi. Önce oku; istersen sonra çalıştır.",
    "This program came in a link. Read it first, and run it if you like.",
  ],
  linkDamaged: [
    "Bağlantıdaki program okunamadı. Bağlantı eksik kopyalanmış olabilir.",
    "The program in the link cannot be read. Part of the link may be missing.",
  ],
} satisfies Record<string, [turkish: string, english: string]>;
