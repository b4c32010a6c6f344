export const getServerSideProps = () => ({ props: { text: "Secret of the Pages Router" } });

export default function Old({ text }: { text: string }) {
  return <h1>{text}</h1>;
}
