// The bundler turns each of these files into its text.

declare module "*.lsc" {
  const text: string;
  export default text;
}
declare module "*.asg" {
  const text: string;
  export default text;
}
declare module "*.stl" {
  const text: string;
  export default text;
}
declare module "*.luma" {
  const text: string;
  export default text;
}
declare module "*.dib" {
  const text: string;
  export default text;
}
declare module "*.in" {
  const text: string;
  export default text;
}
