export default function Product({ id }) {
  return (
    <>
      <h1>{`Product ${id}`}</h1>
      <ul>
        {Array.from({ length: 60 }, (_, part) => (
          <li key={part} className="part"><b>{`Part ${part}`}</b>{` of product ${id} is in stock, and ships today.`}</li>
        ))}
      </ul>
    </>
  );
}
