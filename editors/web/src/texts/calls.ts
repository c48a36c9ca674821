// The texts about what calls have returned, in Turkish and in English.

export const callsCatalogue = {
  returned: ["Verilen değerler", "Returned values"],
} satisfies Record<string, [turkish: string, english: string]>;
