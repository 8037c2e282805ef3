/** Whether code with this `lang` is Alloy. */
export function isAlloy(language: string | null | undefined): boolean {
  return language === "alloy" || language === "als";
}
